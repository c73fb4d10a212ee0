package org.bearingwatch.model.delivery;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Only text is judged here: nothing is looked up or called. */
class TargetsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "https://hooks.example.org/a/b?c=d",
                "http://127.0.0.1:9093",
                "http://10.1.2.3/",
                "http://[::1]:80/x",
                "HTTP://host"
            })
    void ordinaryTargetsPass(String url) {
        assertThat(Targets.objection(url)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "http://169.254.10.20/hook, link-local", "http://user@169.254.10.20:8080/, link-local",
                "http://[fe80::1]/, link-local",
        "http://[::ffff:169.254.10.20]/, link-local", "http://0.0.0.0/, wildcard", "http://224.0.0.1/, multicast",
        "http://2851998228/, four decimal", "http://0xa9fe0a14/, four decimal", "http://010.1.2.3/, four decimal",
        "ftp://example.org/, must start", "example.org/hook, must start", "http:///hook, no valid host",
        "http://example.org:99999/, no valid host", "http://example.org/secret token, at character 26"
    })
    void othersAreRefusedWithoutBeingQuoted(String url, String reason) {
        assertThat(Targets.objection(url).orElseThrow()).contains(reason).doesNotContain("example", "secret", "169");
    }

    @Test
    void aMailAddressIsOneBareAddress() {
        assertThat(List.of("crew@example.org", "a.b+c@sub.example.org", "root@localhost"))
                .allMatch(Targets::isMailAddress);
        assertThat(List.of("", "crew", "a@b, c@d", "a@b\r\nBcc: c@d", "Crew <a@b>", "a..b@c"))
                .noneMatch(Targets::isMailAddress);
    }
}
