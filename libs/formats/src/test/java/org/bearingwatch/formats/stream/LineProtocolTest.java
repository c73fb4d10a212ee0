package org.bearingwatch.formats.stream;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LineProtocolTest {
    private static final Defaults MILL = new Defaults("mill", null, Instant.parse("2025-06-01T12:00:00Z"));

    private static LineProtocol.Result parse(String body, String precision) throws TooManyReadingsException {
        return LineProtocol.parse(
                body.getBytes(UTF_8), Precision.named(precision).orElseThrow(), MILL);
    }

    private static List<String> read(String body) throws TooManyReadingsException {
        return parse(body, "s").submissions().stream()
                .map(each -> each.refusal() == null
                        ? each.bridge() + "/" + each.sensor() + "=" + each.value()
                        : each.place().line() + " " + each.refusal().cause().label() + " "
                                + each.refusal().reason())
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '\'', textBlock = """
            m,bridge=b,sensor=d value=1.5,quality=3 1735689600    | b/d=1.5
            m,host=x d=1,e=-2i,f=3u,g=.5,h=1e3,ok=true,note="a=1" | mill/d=1.0 mill/e=-2.0 mill/f=3.0 mill/g=0.5 mill/h=1000.0
            my\\ m\\,x,a\\=b=c\\ d\\,e,sensor=d value=2           | mill/d=2.0
            m note="a \\"b\\", c\\\\",d=2   1735689600            | mill/d=2.0
            w1 value=4                                            | mill/w1=4.0
            cpu,sensor=Süd value="7"                              | mill/Süd=7.0
            system d=1                                            | mill/d=1.0
            """)
    void readsTheReadingsOfALine(String line, String readings) throws TooManyReadingsException {
        assertThat(read(line)).containsExactly(readings.split(" "));
    }

    @ParameterizedTest
    @CsvSource({
        "'', 1735689600000000000",
        "n, 1735689600000000999",
        "ns, 1735689600000000000",
        "u, 1735689600000000",
        "us, 1735689600000000",
        "ms, 1735689600000",
        "s, 1735689600",
        "m, 28928160",
        "h, 482136"
    })
    void knowsEverySpellingOfAPrecision(String precision, String timestamp) throws TooManyReadingsException {
        assertThat(parse("m d=1 " + timestamp, precision).submissions().get(0).time())
                .isEqualTo("2025-01-01T00:00:00Z");
    }

    @Test
    void aLineWithoutATimestampIsFromNow() throws TooManyReadingsException {
        assertThat(parse("m d=1", "s").submissions().get(0).time()).isEqualTo("2025-06-01T12:00:00Z");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '\'', textBlock = """
            m                      | malformed | at least one field
            m d                    | malformed | name=value
            m d=                   | malformed | has no value
            m d=1,5                | malformed | name=value
            m d="open              | malformed | not closed
            m d=1 2 3              | malformed | goes on
            m d=high               | malformed | not a number
            m note="x"             | malformed | no numeric field
            m,sensor=a"b value=1   | malformed | not an id
            m,bridge=a,bridge=b d=1| malformed | twice
            m d=nan                | no-value  | not a finite number
            m d=-7999i             | no-value  | marker
            m d=1 600              | bad-time  | precision is wrong
            m d=1 1735689600.5     | bad-time  | whole number
            """)
    void aBadLineIsNamedAndItsNeighboursGoOn(String line, String cause, String reason) throws TooManyReadingsException {
        List<String> read = read("# comment\r\nm a=1\r\n\r\n" + line + "\r\nm b=2\r\n");

        assertThat(read).hasSize(3).startsWith("mill/a=1.0").endsWith("mill/b=2.0");
        assertThat(read.get(1)).startsWith("4 " + cause).contains(reason);
    }

    @Test
    void aQuotedFieldMayHoldALineBreak() throws TooManyReadingsException {
        assertThat(read("m note=\"a\nb\",d=1\nm"))
                .hasSize(2)
                .startsWith("mill/d=1.0")
                .last()
                .asString()
                .startsWith("3 ");
    }

    @Test
    void hostMetricsAreCountedAndPassedOver() throws TooManyReadingsException {
        LineProtocol.Result result = parse("""
                cpu,bridge=mill,cpu=cpu-total,host=gate usage_idle=99.1,usage_user=0.4
                system,host=gate load1=0.1,n_cpus=2i
                system,host=gate uptime_format="3 days,  1:02"
                modbus,host=gate w1=3
                """, "s");

        assertThat(result.hostMetrics()).isEqualTo(3);
        assertThat(result.submissions()).extracting(Submission::sensor).containsExactly("w1");
    }

    @Test
    void theLimitsHold() throws TooManyReadingsException {
        assertThat(read("m,t=" + "x".repeat(65_536) + " d=1\nm e=1"))
                .containsExactly("1 malformed not line protocol: the line is longer than 65,536 bytes", "mill/e=1.0");
        assertThat(parse("m a=1,b=2\n".repeat(50_000), "s").submissions()).hasSize(100_000);
        assertThatThrownBy(() -> parse("m a=1,b=2\n".repeat(50_001), "s")).hasMessage("more than 100,000 readings");
    }
}
