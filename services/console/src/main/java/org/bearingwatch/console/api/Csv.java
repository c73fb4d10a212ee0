package org.bearingwatch.console.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.bearingwatch.model.Labelled;
import org.bearingwatch.model.Language;
import org.jspecify.annotations.Nullable;

/** RFC 4180 as an English or a German Excel opens it by a double click. No text can become a formula. */
final class Csv {
    private static final char BYTE_ORDER_MARK = 0xFEFF;
    private static final DateTimeFormatter SECONDS =
            DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT).withZone(ZoneOffset.UTC);

    /** Also where a cell would begin if the file were opened with the other language's separator. */
    private static final Pattern FORMULA_START = Pattern.compile("(^[\\s\"]*|[,;\\t\\r\\n]\"*)(?=[=+@＝＋＠－-])");

    private final Writer out;
    private final String separator;
    private final char decimalMark;

    Csv(OutputStream stream, Language language, List<String> header) throws IOException {
        this.out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
        this.separator = language == Language.DE ? ";" : ",";
        this.decimalMark = language == Language.DE ? ',' : '.';
        // Without it Excel does not take the file for UTF-8.
        out.write(BYTE_ORDER_MARK);
        out.write(String.join(separator, header) + "\r\n");
    }

    void row(@Nullable Object... cells) throws IOException {
        out.write(Arrays.stream(cells).map(this::cell).collect(Collectors.joining(separator, "", "\r\n")));
    }

    void flush() throws IOException {
        out.flush();
    }

    private String cell(@Nullable Object value) {
        if (value == null) {
            return "";
        }
        if (value instanceof Number number) {
            return new BigDecimal(number.toString())
                    .stripTrailingZeros()
                    .toPlainString()
                    .replace('.', decimalMark);
        }
        if (value instanceof Instant time) {
            int millis = Math.floorMod(time.toEpochMilli(), 1000);
            return SECONDS.format(time) + (millis == 0 ? "" : decimalMark + String.format(Locale.ROOT, "%03d", millis));
        }
        if (value instanceof Labelled constant) {
            return constant.label();
        }
        return '"' + FORMULA_START.matcher(value.toString()).replaceAll("$1'").replace("\"", "\"\"") + '"';
    }
}
