package org.bearingwatch.console;

import static java.util.Objects.requireNonNullElse;

import java.util.stream.Stream;
import org.bearingwatch.model.Language;
import org.jspecify.annotations.Nullable;

/** The {@code lang} parameter of reports and exports. */
public final class Languages {
    private Languages() {}

    /** English without one. */
    public static Language of(@Nullable String lang) {
        return Stream.of(Language.values())
                .filter(language -> language.label().equals(requireNonNullElse(lang, "en")))
                .findFirst()
                .orElseThrow(() -> Problem.badRequest("lang must be en or de."));
    }
}
