package org.bearingwatch.assessment;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.bearingwatch.model.Json;
import org.bearingwatch.model.Sha256;
import org.bearingwatch.model.bridge.Bearing;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.model.bridge.Description;
import org.bearingwatch.model.report.Cause;
import org.bearingwatch.model.report.Check;
import org.bearingwatch.model.report.Report;
import org.bearingwatch.model.report.Table;
import org.bearingwatch.model.report.Text;
import org.bearingwatch.model.structure.BridgeClass;
import org.jspecify.annotations.Nullable;

/** A description and its evidence in, a report out. The same inputs always give the same report. */
public final class Assessor {
    private static final Text NOTICE = new Text(
            "This report supports the responsible engineer and does not replace them. It covers the bearings, their"
                    + " joints and the members that it names, and no other part of the bridge.",
            "Dieser Bericht unterstützt die verantwortliche Ingenieurin oder den verantwortlichen Ingenieur und ersetzt sie"
                    + " nicht. Er behandelt die Lager, ihre Fugen und die genannten Bauteile, sonst keinen Teil der Brücke.");

    private static final Text WITHOUT_MEMBERS =
            new Text(" A member may carry less.", " Ein Bauteil kann weniger tragen.");

    private Assessor() {}

    /** @param previous the report to compare with */
    public static Report assess(
            Description description,
            Evidence evidence,
            List<Cause> causes,
            @Nullable Report previous,
            String softwareVersion) {
        Bridge bridge = description.bridge();
        Facts facts = new Facts(bridge, evidence);
        Supports supports = new Supports(facts);
        List<Check> checks = new ArrayList<>();
        // The range of temperature sizes bearings, and nothing else.
        if (!bridge.bearings().isEmpty() || bridge.members().isEmpty()) {
            checks.add(ConditionChecks.deckTemperature(facts));
        }
        for (Bearing bearing : bridge.bearings()) {
            checks.addAll(new MovementChecks(facts, bearing).all());
            checks.addAll(ConditionChecks.of(facts, bearing));
        }
        checks.addAll(supports.checks());
        Members members = new Members(facts, supports);
        checks.addAll(members.checks());

        List<SensorHistory> histories = bridge.sensors().stream()
                .flatMap(sensor -> facts.history(sensor).stream())
                .toList();
        Text highestClass = supports.highestClassInWords()
                .then(bridge.members().isEmpty() || supports.deck() == null ? Text.NONE : WITHOUT_MEMBERS);
        List<Table> tables = Stream.of(
                        OpenFindings.table(facts).stream(), supports.tables().stream(), members.tables().stream())
                .flatMap(some -> some)
                .toList();
        Function<String, Report> named = id -> new Report(
                id,
                bridge.id(),
                bridge.name(),
                bridge.simulated(),
                facts.zone(),
                Conclusions.verdict(checks),
                Conclusions.governing(checks).map(Check::key).orElse(null),
                Conclusions.actions(checks),
                previous == null ? null : previous.id(),
                Conclusions.changes(previous, checks, description.version(), facts.inspections(), highestClass),
                highestClass,
                supports.highestClass().map(BridgeClass::label).orElse(null),
                List.copyOf(causes),
                description.version(),
                histories.stream()
                        .map(SensorHistory::first)
                        .min(Comparator.naturalOrder())
                        .orElse(null),
                histories.stream()
                        .map(SensorHistory::last)
                        .max(Comparator.naturalOrder())
                        .orElse(null),
                softwareVersion,
                facts.inspections(),
                List.copyOf(checks),
                tables,
                SensorPlots.of(facts),
                NOTICE);
        return named.apply(hash(named.apply("")));
    }

    private static String hash(Report report) {
        try {
            return HexFormat.of().formatHex(Sha256.of(Json.mapper().writeValueAsBytes(report)), 0, 10);
        } catch (JsonProcessingException e) {
            throw new IllegalStateException(e);
        }
    }
}
