package org.bearingwatch.console.forms;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bearingwatch.console.Problem;
import org.bearingwatch.model.Labelled;
import org.bearingwatch.model.Language;
import org.bearingwatch.model.bridge.Ids;
import org.bearingwatch.model.report.Text;
import org.jspecify.annotations.Nullable;

/** A JSON object that is read field by field. Mistakes are gathered, and never repeat a value, which may be a secret. */
public final class Fields {
    private static final int MOST_ENTRIES = 10_000;
    private static final int MOST_MISTAKES = 100;
    private static final int LONGEST_SHOWN_NAME = 60;

    private final JsonNode object;
    private final String prefix;
    private final Language language;
    private final List<Problem.FieldError> mistakes;

    Fields(JsonNode object, String prefix, List<String> known, Language language, List<Problem.FieldError> mistakes) {
        this.object = object;
        this.prefix = prefix;
        this.language = language;
        this.mistakes = mistakes;
        object.fieldNames().forEachRemaining(name -> {
            if (!known.contains(name)) {
                refuse(
                        name.substring(0, Math.min(name.length(), LONGEST_SHOWN_NAME)),
                        "is unknown; the fields here are %s",
                        "ist unbekannt; hier gibt es %s",
                        String.join(", ", known));
            }
        });
    }

    /** Only the first mistake in a field is kept. The wording is that of {@link Text#of}. */
    public void refuse(String name, String english, String german, Object... values) {
        String field = prefix + name;
        if (mistakes.size() < MOST_MISTAKES
                && mistakes.stream().noneMatch(known -> known.field().equals(field))) {
            mistakes.add(new Problem.FieldError(
                    0, field, Text.of(english, german, values).in(language)));
        }
    }

    /** @throws Problem with every mistake so far */
    public void requireSound() {
        if (!mistakes.isEmpty()) {
            Text detail = new Text(
                    "Nothing was saved; errors lists every mistake.", "Nichts gespeichert; errors nennt alle Fehler.");
            throw new Problem(422, detail.in(language), mistakes);
        }
    }

    /** True also for a null. */
    public boolean isGiven(String name) {
        return object.has(name);
    }

    public <T> T required(String name, @Nullable T value, T standIn) {
        if (value == null) {
            refuse(name, "is required", "fehlt");
        }
        return requireNonNullElse(value, standIn);
    }

    /** A body may repeat the id of its address. */
    public void requireId(String id) {
        if (!Ids.isValid(id)) {
            refuse(
                    "id",
                    "must be " + Ids.RULE,
                    "muss aus 1 bis 64 Buchstaben, Ziffern, „.“, „_“ oder „-“ bestehen und mit Buchstabe oder Ziffer beginnen");
        } else if (object.hasNonNull("id") && !object.get("id").asText().equals(id)) {
            refuse("id", "differs from the id in the address", "weicht von der Kennung in der Adresse ab");
        }
    }

    /** One line, stripped; null if it is absent or blank. */
    public @Nullable String line(String name, int longest) {
        String text = verbatim(name, longest);
        return text == null || text.isBlank() ? null : text.strip();
    }

    /** For a password, whose spaces count. */
    public @Nullable String verbatim(String name, int longest) {
        return object.hasNonNull(name) ? text(name, object.get(name), longest) : null;
    }

    private @Nullable String text(String name, JsonNode value, int longest) {
        if (!value.isTextual()) {
            refuse(name, "must be text", "muss Text sein");
        } else if (value.asText().length() > longest || value.asText().chars().anyMatch(Character::isISOControl)) {
            refuse(
                    name,
                    "must be one line of at most %s characters",
                    "muss eine Zeile mit höchstens %s Zeichen sein",
                    longest);
        } else {
            return value.asText();
        }
        return null;
    }

    public boolean flag(String name, boolean fallback) {
        if (object.hasNonNull(name) && !object.get(name).isBoolean()) {
            refuse(name, "must be true or false", "muss true oder false sein");
        }
        return object.path(name).asBoolean(fallback);
    }

    public <E extends Labelled> @Nullable E choice(String name, E[] choices) {
        String text = verbatim(name, 200);
        return text == null ? null : chosen(name, text, choices);
    }

    public <E extends Labelled> @Nullable E chosen(String name, String text, E[] choices) {
        for (E choice : choices) {
            if (choice.label().equals(text)) {
                return choice;
            }
        }
        refuse(
                name,
                "must be one of %s",
                "muss eines sein von %s",
                Stream.of(choices).map(Labelled::label).collect(Collectors.joining(", ")));
        return null;
    }

    /** A time, duration or zone. */
    public <T> @Nullable T temporal(String name, Function<String, T> parser, String example) {
        String text = line(name, 200);
        try {
            return text == null ? null : parser.apply(text);
        } catch (DateTimeException e) {
            refuse(name, "must be written like %s", "muss geschrieben sein wie %s", example);
            return null;
        }
    }

    /** @param reader gets each entry's field and text, and gives null for one that it has refused */
    public <T> List<T> list(String name, BiFunction<String, String, @Nullable T> reader) {
        Set<T> values = new LinkedHashSet<>();
        entries(name, MOST_ENTRIES, (field, entry) -> {
            String text = text(field, entry, 254);
            T value = text == null ? null : reader.apply(field, text.strip());
            if (value != null) {
                values.add(value);
            }
        });
        return List.copyOf(values);
    }

    public List<Fields> groups(String name, int most, String... known) {
        List<Fields> groups = new ArrayList<>();
        entries(name, most, (field, entry) -> {
            if (entry.isObject()) {
                groups.add(new Fields(entry, prefix + field + ".", List.of(known), language, mistakes));
            } else {
                refuse(field, "must be an object", "muss ein Objekt sein");
            }
        });
        return groups;
    }

    private void entries(String name, int most, BiConsumer<String, JsonNode> reader) {
        JsonNode list = object.path(name);
        if (object.hasNonNull(name) && (!list.isArray() || list.size() > most)) {
            refuse(
                    name,
                    "must be a list of at most %s entries",
                    "muss eine Liste mit höchstens %s Einträgen sein",
                    most);
            return;
        }
        for (int index = 0; index < list.size(); index++) {
            reader.accept(name + "[" + index + "]", list.get(index));
        }
    }
}
