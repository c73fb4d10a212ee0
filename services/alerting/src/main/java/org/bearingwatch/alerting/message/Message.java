package org.bearingwatch.alerting.message;

import java.util.ArrayList;
import java.util.List;
import org.bearingwatch.model.Language;
import org.bearingwatch.model.alert.Severity;
import org.bearingwatch.model.report.Text;
import org.jspecify.annotations.Nullable;

/**
 * A notification in one language, ready for any channel's layout. Every string is plain text.
 *
 * @param severity the worst that needs attention; null if nothing does
 * @param action the one thing to do next
 */
public record Message(
        Language language,
        String subject,
        @Nullable Severity severity,
        @Nullable String note,
        List<Section> sections,
        Link action) {

    public record Link(String label, String url) {}

    public record Fact(String label, String value) {}

    /** One bridge. */
    public record Section(
            String name, @Nullable String place, @Nullable Link map, List<Entry> entries) {}

    /**
     * One alert, or all the sensors that are silent.
     *
     * @param status for example {@code Critical · got worse}
     * @param severity null if it is only the news that it is over
     */
    public record Entry(
            String status,
            @Nullable Severity severity,
            String title,
            @Nullable String where,
            String summary,
            List<Fact> facts,
            @Nullable Fact advice,
            Link link) {}

    /** For a channel with little room. Entries are sorted worst first, so the least are dropped. */
    Message shortenedTo(int most) {
        List<Section> kept = new ArrayList<>();
        int room = most;
        for (Section section : sections) {
            if (room > 0) {
                List<Entry> entries = section.entries().stream().limit(room).toList();
                kept.add(new Section(section.name(), section.place(), section.map(), entries));
            }
            room -= section.entries().size();
        }
        if (room >= 0) {
            return this;
        }
        String more = Text.of("%s more in the console.", "%s weitere in der Konsole.", -room)
                .in(language);
        return new Message(language, subject, severity, note == null ? more : note + " " + more, kept, action);
    }
}
