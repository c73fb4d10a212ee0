package org.bearingwatch.console.readings;

import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bearingwatch.formats.table.DataFileException;
import org.bearingwatch.formats.table.ReadOptions;
import org.bearingwatch.model.Labelled;
import org.bearingwatch.model.report.Text;

/**
 * A file's ambiguity, put to a person.
 *
 * @param parameter the query parameter that takes the answer
 * @param evidence where the file leaves it open
 * @param open whether any text may be the answer, and the answers are only suggestions
 */
public record Question(String parameter, Text wording, String evidence, boolean open, List<Answer> answers) {
    private static final Pattern COMMAND_LINE_ADVICE = Pattern.compile(": [^:\"]*--[a-z-]+[^\"]*$|, as --[a-z-]+ says");
    private static final Pattern QUOTED = Pattern.compile("\"([^\"]+)\"");

    public record Answer(String value, Text caption) {}

    static Optional<Question> of(DataFileException doubt) {
        String evidence =
                COMMAND_LINE_ADVICE.matcher(String.valueOf(doubt.getMessage())).replaceAll("");
        return doubt.settledBy()
                .map(option -> new Question(
                        UploadOptions.parameter(option),
                        wording(option),
                        evidence,
                        option == ReadOptions.Option.TIME_COLUMN || option == ReadOptions.Option.TIME_ZONE,
                        answers(option, String.valueOf(doubt.getMessage()))));
    }

    private static Text wording(ReadOptions.Option option) {
        return switch (option) {
            case DATE_ORDER -> new Text("What comes first in a date?", "Was steht im Datum zuerst?");
            case DECIMAL ->
                new Text("Which mark stands before the decimals?", "Welches Zeichen steht vor den Nachkommastellen?");
            case TIME_COLUMN ->
                new Text("Which column holds the time of measurement?", "Welche Spalte enthält den Messzeitpunkt?");
            case TIME_ZONE ->
                new Text(
                        "Which time zone does the logger’s clock keep?",
                        "In welcher Zeitzone läuft die Uhr des Loggers?");
        };
    }

    private static List<Answer> answers(ReadOptions.Option option, String message) {
        return switch (option) {
            case DATE_ORDER ->
                named(
                        message,
                        answer(ReadOptions.DateOrder.DAY_FIRST, "The day, as in 31/12/25", "Der Tag, wie in 31/12/25"),
                        answer(
                                ReadOptions.DateOrder.MONTH_FIRST,
                                "The month, as in 12/31/25",
                                "Der Monat, wie in 12/31/25"),
                        answer(
                                ReadOptions.DateOrder.YEAR_FIRST,
                                "The year, as in 25/12/31",
                                "Das Jahr, wie in 25/12/31"));
            case DECIMAL ->
                List.of(
                        answer(
                                ReadOptions.DecimalMark.POINT,
                                "A point: 1.250 is one and a quarter",
                                "Ein Punkt: 1.250 ist eineinviertel"),
                        answer(
                                ReadOptions.DecimalMark.COMMA,
                                "A comma: 1,250 is one and a quarter",
                                "Ein Komma: 1,250 ist eineinviertel"));
            case TIME_COLUMN -> suggestions(QUOTED.matcher(message).results().map(heading -> heading.group(1)));
            case TIME_ZONE ->
                suggestions(Stream.concat(
                        Stream.of("UTC", "+01:00"),
                        ZoneId.getAvailableZoneIds().stream()
                                .filter(zone -> zone.matches("[A-Z][a-z]{3,}/.+"))
                                .sorted()));
        };
    }

    /** The reader names the orders that fit the file. */
    private static List<Answer> named(String message, Answer... all) {
        List<Answer> named = Stream.of(all)
                .filter(answer -> message.contains(answer.value()))
                .toList();
        return named.isEmpty() ? List.of(all) : named;
    }

    private static Answer answer(Labelled choice, String english, String german) {
        return new Answer(choice.label(), new Text(english, german));
    }

    private static List<Answer> suggestions(Stream<String> values) {
        return values.map(value -> new Answer(value, Text.same(value))).toList();
    }
}
