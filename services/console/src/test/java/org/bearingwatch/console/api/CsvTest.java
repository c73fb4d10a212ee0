package org.bearingwatch.console.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.bearingwatch.model.Language;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvTest {

    /** The starts that OWASP lists under CSV injection. */
    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+1", "-1+1", "@SUM(A1)", "\t=1", "\r=1", " =1", "＝1"})
    void noTextStartsAFormula(String text) throws IOException {
        int start = text.length() - text.stripLeading().length();

        assertThat(row(Language.EN, text))
                .isEqualTo('"' + text.substring(0, start) + "'" + text.substring(start) + '"');
    }

    @Test
    void norDoesItInTheOtherLanguagesExcel() throws IOException {
        assertThat(row(Language.EN, "a;=1", "b\n\"@c")).isEqualTo("\"a;'=1\",\"b\n\"\"'@c\"");
    }

    @Test
    void ordinaryTextIsLeftAlone() throws IOException {
        assertThat(row(Language.DE, "Süd-Brücke, -3 mm", null, -0.25)).isEqualTo("\"Süd-Brücke, -3 mm\";;-0,25");
    }

    private static String row(Language language, @Nullable Object... cells) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Csv csv = new Csv(bytes, language, List.of("header"));
        csv.row(cells);
        csv.flush();
        return bytes.toString(UTF_8).split("\r\n")[1];
    }
}
