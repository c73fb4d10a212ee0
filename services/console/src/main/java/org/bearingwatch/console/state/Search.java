package org.bearingwatch.console.state;

import static java.util.Objects.requireNonNullElse;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bearingwatch.console.Problem;
import org.bearingwatch.model.bridge.Sensor;
import org.bearingwatch.model.report.Text;
import org.jspecify.annotations.Nullable;

/** Every word must occur, in any case and with or without its accents. */
public record Search(List<String> words) {
    private static final int LONGEST = 200;
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}");

    /** @throws Problem if the query is too long */
    public static Search of(@Nullable String query) {
        String text = requireNonNullElse(query, "");
        if (text.length() > LONGEST) {
            throw new Problem(
                    400,
                    Text.of(
                            "q must have at most %s characters.",
                            "Die Suche darf höchstens %s Zeichen haben.", LONGEST));
        }
        return new Search(Stream.of(folded(text).split("\\s+"))
                .filter(word -> !word.isEmpty())
                .toList());
    }

    static String folded(String text) {
        return ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT)
                .replace("ß", "ss");
    }

    boolean finds(FleetEntry entry) {
        return words.stream().allMatch(entry.searchText()::contains);
    }

    /** By its bridge, its id or its bearing. */
    boolean finds(FleetEntry entry, Sensor sensor) {
        return words.stream()
                .allMatch(word -> entry.searchText().contains(word)
                        || folded(sensor.id() + " " + requireNonNullElse(sensor.bearing(), ""))
                                .contains(word));
    }
}
