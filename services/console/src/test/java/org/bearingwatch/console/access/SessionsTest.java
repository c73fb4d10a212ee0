package org.bearingwatch.console.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Optional;
import org.bearingwatch.console.Surroundings;
import org.junit.jupiter.api.Test;

class SessionsTest {
    private static final Instant NOW = Instant.parse("2026-03-01T12:00:00Z");

    @Test
    void aSessionSurvivesARestartWithTheTokenOrItsHash() {
        Sessions before = sessions("service", "abc", NOW);
        Sessions after = new Sessions(
                new Credentials("service", Optional.empty(), Optional.of(Surroundings.TOKEN_SHA256)),
                Clock.fixed(NOW, ZoneOffset.UTC));

        assertThat(after.isValid(before.open())).isTrue();
        assertThat(after.cookieName()).isEqualTo(before.cookieName());
    }

    @Test
    void itEndsWithItsLifetimeOrAChangeOfEitherToken() {
        String session = sessions("service", "abc", NOW).open();

        assertThat(sessions("service", "abc", NOW.plus(Duration.ofDays(14))).isValid(session))
                .isFalse();
        assertThat(sessions("service", "new", NOW).isValid(session)).isFalse();
        assertThat(sessions("other", "abc", NOW).isValid(session)).isFalse();
        assertThat(sessions("service", "abc", NOW).isValid(session.replaceFirst("^1\\.1", "1.9")))
                .isFalse();
    }

    @Test
    void twoInstallationsUseDifferentCookies() {
        assertThat(sessions("one", "abc", NOW).cookieName())
                .isNotEqualTo(sessions("two", "abc", NOW).cookieName());
    }

    @Test
    void thereIsNoDefaultPassword() {
        assertThatThrownBy(() -> new Credentials("service", Optional.empty(), Optional.empty()))
                .hasMessageContaining("BEARINGWATCH_ADMIN_TOKEN");
        assertThatThrownBy(() -> new Credentials("service", Optional.empty(), Optional.of("abc")))
                .hasMessageContaining("64 hexadecimal digits");
    }

    private static Sessions sessions(String serviceToken, String adminToken, Instant now) {
        return new Sessions(
                new Credentials(serviceToken, Optional.of(adminToken), Optional.empty()),
                Clock.fixed(now, ZoneOffset.UTC));
    }
}
