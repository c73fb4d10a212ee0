package org.bearingwatch.messaging;

import static org.bearingwatch.messaging.TopicLayout.Retention.FOREVER;
import static org.bearingwatch.messaging.TopicLayout.Retention.LATEST_PER_KEY;
import static org.bearingwatch.messaging.TopicLayout.Retention.THIRTY_DAYS;

import java.util.List;
import org.bearingwatch.model.alert.Alert;
import org.bearingwatch.model.alert.AlertCommand;
import org.bearingwatch.model.alert.AlertEvent;
import org.bearingwatch.model.alert.Finding;
import org.bearingwatch.model.alert.Maintenance;
import org.bearingwatch.model.bridge.Description;
import org.bearingwatch.model.delivery.Delivery;
import org.bearingwatch.model.delivery.Notification;
import org.bearingwatch.model.delivery.RoutingChange;
import org.bearingwatch.model.diagnosis.BridgeDiagnosis;
import org.bearingwatch.model.inspection.RecordedInspection;
import org.bearingwatch.model.job.Reassessment;
import org.bearingwatch.model.job.ReassessmentRequest;
import org.bearingwatch.model.reading.Mark;
import org.bearingwatch.model.reading.MeasurementBatch;
import org.bearingwatch.model.reading.Rejection;
import org.bearingwatch.model.reading.Replay;
import org.bearingwatch.model.report.Report;
import org.bearingwatch.model.report.SignOff;
import org.bearingwatch.model.status.BridgeStatus;

/** The topic catalogue; {@code docs/topics.md} describes each. */
public final class Topics {
    /** Loggers' JSON under any key. Only one partition keeps a sensor's readings in order whatever the key. */
    public static final TopicLayout READINGS = new TopicLayout("bearingwatch.readings", true, THIRTY_DAYS);

    /** Every version of every bridge. */
    public static final Topic<Description> BRIDGES = new Topic<>(
            new TopicLayout("bearingwatch.bridges", false, FOREVER),
            Description.class,
            description -> description.bridge().id());

    public static final Topic<MeasurementBatch> MEASUREMENTS = new Topic<>(
            new TopicLayout("bearingwatch.measurements", false, THIRTY_DAYS),
            MeasurementBatch.class,
            MeasurementBatch::bridge);

    public static final Topic<Rejection> REJECTED =
            new Topic<>(new TopicLayout("bearingwatch.rejected", true, FOREVER), Rejection.class, Rejection::origin);

    public static final Topic<Replay> REPLAYS = new Topic<>(
            new TopicLayout("bearingwatch.replays", true, FOREVER),
            Replay.class,
            replay -> Long.toString(replay.throughOffset()));

    public static final Topic<BridgeStatus> STATUS = new Topic<>(
            new TopicLayout("bearingwatch.status", false, LATEST_PER_KEY), BridgeStatus.class, BridgeStatus::bridge);

    public static final Topic<BridgeDiagnosis> DIAGNOSES = new Topic<>(
            new TopicLayout("bearingwatch.diagnoses", false, LATEST_PER_KEY),
            BridgeDiagnosis.class,
            BridgeDiagnosis::bridge);

    public static final Topic<Mark> MARKS =
            new Topic<>(new TopicLayout("bearingwatch.marks", false, FOREVER), Mark.class, Mark::bridge);

    public static final Topic<Finding> FINDINGS =
            new Topic<>(new TopicLayout("bearingwatch.findings", false, THIRTY_DAYS), Finding.class, Finding::bridge);

    public static final Topic<AlertCommand> ALERT_COMMANDS = new Topic<>(
            new TopicLayout("bearingwatch.alert-commands", false, FOREVER), AlertCommand.class, AlertCommand::bridge);

    public static final Topic<Alert> ALERTS = new Topic<>(
            new TopicLayout("bearingwatch.alerts", false, LATEST_PER_KEY),
            Alert.class,
            alert -> alert.finding().id());

    /** The audit trail. */
    public static final Topic<AlertEvent> ALERT_EVENTS = new Topic<>(
            new TopicLayout("bearingwatch.alert-events", false, FOREVER), AlertEvent.class, AlertEvent::bridge);

    public static final Topic<Maintenance> MAINTENANCE = new Topic<>(
            new TopicLayout("bearingwatch.maintenance", false, FOREVER), Maintenance.class, Maintenance::bridge);

    /** Holds the receivers' secrets. */
    public static final Topic<RoutingChange> ROUTING = new Topic<>(
            new TopicLayout("bearingwatch.routing", true, LATEST_PER_KEY),
            RoutingChange.class,
            change -> change.part().label() + "/" + change.id());

    public static final Topic<Notification> NOTIFICATIONS = new Topic<>(
            new TopicLayout("bearingwatch.notifications", false, THIRTY_DAYS),
            Notification.class,
            Notification::receiver);

    public static final Topic<Delivery> DELIVERIES = new Topic<>(
            new TopicLayout("bearingwatch.deliveries", false, THIRTY_DAYS), Delivery.class, Delivery::receiver);

    public static final Topic<RecordedInspection> INSPECTIONS = new Topic<>(
            new TopicLayout("bearingwatch.inspections", false, FOREVER),
            RecordedInspection.class,
            recorded -> recorded.inspection().bridge());

    public static final Topic<ReassessmentRequest> REASSESSMENT_REQUESTS = new Topic<>(
            new TopicLayout("bearingwatch.reassessment-requests", false, FOREVER),
            ReassessmentRequest.class,
            ReassessmentRequest::bridge);

    public static final Topic<Reassessment> REASSESSMENTS = new Topic<>(
            new TopicLayout("bearingwatch.reassessments", false, FOREVER), Reassessment.class, Reassessment::bridge);

    public static final Topic<Report> REPORTS =
            new Topic<>(new TopicLayout("bearingwatch.reports", false, FOREVER), Report.class, Report::bridge);

    public static final Topic<SignOff> SIGN_OFFS =
            new Topic<>(new TopicLayout("bearingwatch.sign-offs", false, FOREVER), SignOff.class, SignOff::bridge);

    /** Accounts, tokens and ended sessions. Only the console knows the type of its records. */
    public static final TopicLayout ACCESS = new TopicLayout("bearingwatch.access", true, LATEST_PER_KEY);

    private Topics() {}

    static List<TopicLayout> all() {
        return List.of(
                READINGS,
                ACCESS,
                BRIDGES.layout(),
                MEASUREMENTS.layout(),
                REJECTED.layout(),
                REPLAYS.layout(),
                STATUS.layout(),
                DIAGNOSES.layout(),
                MARKS.layout(),
                FINDINGS.layout(),
                ALERT_COMMANDS.layout(),
                ALERTS.layout(),
                ALERT_EVENTS.layout(),
                MAINTENANCE.layout(),
                ROUTING.layout(),
                NOTIFICATIONS.layout(),
                DELIVERIES.layout(),
                INSPECTIONS.layout(),
                REASSESSMENT_REQUESTS.layout(),
                REASSESSMENTS.layout(),
                REPORTS.layout(),
                SIGN_OFFS.layout());
    }
}
