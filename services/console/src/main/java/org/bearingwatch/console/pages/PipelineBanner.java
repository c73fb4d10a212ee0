package org.bearingwatch.console.pages;

import java.util.List;
import org.bearingwatch.console.state.PipelineWatch;
import org.bearingwatch.messaging.Pipeline;
import org.bearingwatch.model.report.Text;
import org.bearingwatch.model.wording.Quantities;

/** A service's trouble, and what it means for what the page shows. */
public record PipelineBanner(String stage, boolean down, Text what, Text meaning) {

    static List<PipelineBanner> of(PipelineWatch watch) {
        return watch.latest()
                .map(check -> check.troubles().stream().map(PipelineBanner::of).toList())
                .orElse(List.of(new PipelineBanner(
                        "unknown",
                        true,
                        new Text("The services cannot be checked.", "Die Dienste lassen sich nicht prüfen."),
                        new Text("Alerts may be missing.", "Meldungen können fehlen."))));
    }

    static PipelineBanner of(Pipeline.Health health) {
        Pipeline.Stage stage = health.stage();
        return health.running()
                ? new PipelineBanner(
                        stage.label(),
                        false,
                        Text.of(
                                "%s is %s min behind.",
                                "%s liegt %s Min. zurück.",
                                name(stage),
                                Quantities.whole(health.lag().toMinutes())),
                        whileBehind(stage))
                : new PipelineBanner(
                        stage.label(),
                        true,
                        Text.of("%s is not running.", "%s läuft nicht.", name(stage)),
                        whileDown(stage));
    }

    private static Text name(Pipeline.Stage stage) {
        return switch (stage) {
            case INGEST -> new Text("The ingest service", "Die Messwertannahme");
            case MONITOR -> new Text("The monitor", "Die Überwachung");
            case ALERTING -> new Text("The alerting service", "Der Meldedienst");
            case DELIVERY -> new Text("Delivery", "Die Zustellung");
            case HISTORY -> new Text("The history service", "Der Verlaufsdienst");
            case REASSESSMENT -> new Text("The reassessment service", "Der Nachrechnungsdienst");
        };
    }

    private static Text whileDown(Pipeline.Stage stage) {
        return switch (stage) {
            case INGEST, MONITOR ->
                new Text(
                        "New readings wait unchecked, so alerts may be missing.",
                        "Neue Messwerte warten ungeprüft, daher können Meldungen fehlen.");
            case ALERTING ->
                new Text(
                        "No new alert appears, and acknowledgements wait.",
                        "Es erscheinen keine neuen Meldungen, und Quittierungen warten.");
            case DELIVERY ->
                new Text(
                        "Nobody is told of alerts by mail or webhook.",
                        "Niemand wird per Mail oder Webhook benachrichtigt.");
            case HISTORY ->
                new Text(
                        "Charts lack new readings. Alerts are not affected.",
                        "In Diagrammen fehlen neue Messwerte. Meldungen sind nicht betroffen.");
            case REASSESSMENT ->
                new Text(
                        "No reports are written, and due inspections go unnoticed.",
                        "Es entstehen keine Berichte, und fällige Prüfungen bleiben unbemerkt.");
        };
    }

    private static Text whileBehind(Pipeline.Stage stage) {
        return switch (stage) {
            case INGEST, MONITOR ->
                new Text(
                        "Readings are waiting, as during a large import. Values and alerts may be that late.",
                        "Messwerte stauen sich, etwa bei einem großen Import. Werte und Meldungen können so viel später kommen.");
            case ALERTING, DELIVERY ->
                new Text("People may be told of alerts that late.", "Benachrichtigungen können so viel später kommen.");
            case HISTORY -> whileDown(stage);
            case REASSESSMENT -> new Text("Reports may be that late.", "Berichte können so viel später kommen.");
        };
    }
}
