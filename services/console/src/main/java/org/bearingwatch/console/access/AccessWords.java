package org.bearingwatch.console.access;

import io.quarkus.qute.TemplateExtension;
import java.time.Instant;
import java.time.ZoneId;
import org.bearingwatch.model.report.Text;
import org.bearingwatch.model.wording.Times;

/** What templates can say of roles and times. */
@TemplateExtension
final class AccessWords {
    private AccessWords() {}

    static Text title(Role role) {
        return switch (role) {
            case VIEWER -> new Text("Viewer", "Lesezugriff");
            case CREW -> new Text("Crew", "Einsatzteam");
            case ENGINEER -> new Text("Engineer", "Ingenieur/in");
            case ADMINISTRATOR -> new Text("Administrator", "Administration");
        };
    }

    static Text rights(Role role) {
        return switch (role) {
            case VIEWER -> new Text("Reads everything but accounts.", "Liest alles außer Konten.");
            case CREW ->
                new Text(
                        "Also handles alerts, inspections and maintenance.",
                        "Bearbeitet außerdem Meldungen, Prüfungen und Wartungen.");
            case ENGINEER ->
                new Text(
                        "Also edits bridges, closes any alert and signs reports.",
                        "Bearbeitet außerdem Brücken, schließt jede Meldung und gibt Berichte frei.");
            case ADMINISTRATOR ->
                new Text(
                        "Also manages accounts, ingest tokens, receivers and routes.",
                        "Verwaltet außerdem Konten, Logger-Tokens, Empfänger und Meldewege.");
        };
    }

    /** For what belongs to no bridge, and so has no zone of its own. */
    static Text inServerZone(Instant time) {
        return Times.of(time, ZoneId.systemDefault());
    }
}
