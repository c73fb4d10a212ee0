package org.bearingwatch.console.pages;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.bearingwatch.model.report.Text;
import org.bearingwatch.model.wording.Clauses;

/** German for what other modules put only in English: a limit's working, and why a job waits. */
final class Phrases {
    private static final Pattern DECIMAL_POINT = Pattern.compile("(?<![§\\d.]|Tabelle )(\\d+)\\.(\\d+)(?![.\\d])");
    private static final Pattern CITATION = Pattern.compile("(?<=°C \\().*(?=\\), set at)", Pattern.DOTALL);
    private static final Map<String, String> GERMAN = load();

    /** The longest first, and in one pass, so that nothing is translated twice. */
    private static final Pattern KNOWN = Pattern.compile(GERMAN.keySet().stream()
            .sorted(Comparator.comparing(String::length).reversed())
            .map(Pattern::quote)
            .collect(Collectors.joining("|", "(?<!\\p{L})(?:", ")(?!\\p{L})")));

    private static final int MOST_REMEMBERED = 5_000;
    /** A live page is drawn again and again with the same steps. */
    private static final Map<String, Text> WORKINGS = new ConcurrentHashMap<>();

    private Phrases() {}

    static Text working(String step) {
        if (WORKINGS.size() > MOST_REMEMBERED) {
            WORKINGS.clear();
        }
        return WORKINGS.computeIfAbsent(step, Phrases::translatedWorking);
    }

    /** A step that cites a clause may quote an engineer's reason with it, which must stay as it was typed. */
    private static Text translatedWorking(String step) {
        Matcher citation = CITATION.matcher(step);
        return new Text(
                step,
                citation.find()
                        ? withCommas(step.substring(0, citation.start()))
                                + Clauses.of(citation.group()).de()
                                + withCommas(step.substring(citation.end()))
                        : withCommas(step));
    }

    static Text sentence(String english) {
        return new Text(english, translated(english));
    }

    private static String withCommas(String english) {
        return DECIMAL_POINT
                .matcher(translated(english).replaceAll("(?<=\\d),(?=\\d{3})", ""))
                .replaceAll("$1,$2");
    }

    private static String translated(String english) {
        return KNOWN.matcher(english)
                .replaceAll(found -> Matcher.quoteReplacement(requireNonNull(GERMAN.get(found.group()))));
    }

    private static Map<String, String> load() {
        try (InputStream table = requireNonNull(Phrases.class.getResourceAsStream("/phrases-de.txt"))) {
            return new String(table.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> line.contains(" | "))
                    .map(line -> line.split(" \\| ", 2))
                    .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
