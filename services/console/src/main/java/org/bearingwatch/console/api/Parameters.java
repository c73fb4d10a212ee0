package org.bearingwatch.console.api;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bearingwatch.console.Problem;
import org.bearingwatch.model.Labelled;
import org.bearingwatch.model.report.Text;
import org.jspecify.annotations.Nullable;

/** Query parameters, with refusals that name them. */
public final class Parameters {
    private Parameters() {}

    public static int number(String name, @Nullable String text, int fallback, int max) {
        if (text == null) {
            return fallback;
        }
        if (!text.matches("[1-9]\\d{0,9}") || Long.parseLong(text) > max) {
            throw new Problem(
                    400,
                    Text.of(
                            "%s must be a whole number from 1 to %s.",
                            "%s muss eine ganze Zahl von 1 bis %s sein.", name, max));
        }
        return Integer.parseInt(text);
    }

    static @Nullable Instant instant(String name, @Nullable String text) {
        if (text == null) {
            return null;
        }
        try {
            // The plus of an offset arrives as a space unless the sender escaped it.
            return OffsetDateTime.parse(text.replace(' ', '+')).toInstant();
        } catch (DateTimeParseException e) {
            throw Problem.badRequest(name + " must be a time with a zone, such as 2023-01-15T02:50:00Z.");
        }
    }

    public static <E extends Labelled> @Nullable E choice(String name, @Nullable String text, E[] choices) {
        if (text == null) {
            return null;
        }
        return Stream.of(choices)
                .filter(choice -> choice.label().equals(text))
                .findFirst()
                .orElseThrow(() -> new Problem(
                        400,
                        Text.of(
                                "%s must be one of %s.",
                                "%s muss einer dieser Werte sein: %s.",
                                name,
                                Stream.of(choices).map(Labelled::label).collect(Collectors.joining(", ")))));
    }
}
