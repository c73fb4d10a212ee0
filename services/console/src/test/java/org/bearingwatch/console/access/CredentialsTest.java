package org.bearingwatch.console.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import org.bearingwatch.console.Surroundings;
import org.junit.jupiter.api.Test;

class CredentialsTest {
    private static final Instant NOW = Instant.parse("2026-03-01T12:00:00Z");
    private static final Duration DAY = Duration.ofDays(1);

    @Test
    void aCookieSurvivesARestartWithTheTokenOrItsHash() {
        SignedCookies before = cookies("service", "abc", NOW);
        SignedCookies after = new SignedCookies(
                new Credentials("service", Optional.empty(), Optional.of(Surroundings.TOKEN_SHA256)),
                Clock.fixed(NOW, ZoneOffset.UTC));

        assertThat(after.unseal("session", before.seal("session", DAY, "a", "")))
                .contains(List.of("a", ""));
        assertThat(after.name("session"))
                .isEqualTo(before.name("session"))
                .isNotEqualTo(cookies("other", "abc", NOW).name("session"));
    }

    @Test
    void itEndsWithItsLifetimeOrAChangeOfEitherTokenAndServesOnePurpose() {
        String cookie = cookies("service", "abc", NOW).seal("session", DAY, "a");

        assertThat(cookies("service", "abc", NOW.plus(DAY)).unseal("session", cookie))
                .isEmpty();
        assertThat(cookies("service", "new", NOW).unseal("session", cookie)).isEmpty();
        assertThat(cookies("other", "abc", NOW).unseal("session", cookie)).isEmpty();
        assertThat(cookies("service", "abc", NOW).unseal("form", cookie)).isEmpty();
        assertThat(cookies("service", "abc", NOW).unseal("session", cookie.replaceFirst("^1\\.1", "1.9")))
                .isEmpty();
    }

    @Test
    void thereIsNoDefaultPassword() {
        assertThatThrownBy(() -> new Credentials("service", Optional.empty(), Optional.empty()))
                .hasMessageContaining("BEARINGWATCH_ADMIN_TOKEN");
        assertThatThrownBy(() -> new Credentials("service", Optional.empty(), Optional.of("abc")))
                .hasMessageContaining("64 hexadecimal digits");
    }

    @Test
    void hashesAgreeWithTheArgon2ReferenceImplementationAndAreSalted() {
        String published = "$argon2id$v=19$m=256,t=2,p=1$c29tZXNhbHQ$nf65EOgLrQMR/uIPnA4rEsF5h7TKyQwu9U1bMCHGi/4";
        String composed = Passwords.hash("Br\u00fccke");

        assertThat(Passwords.matches("password", published)).isTrue();
        assertThat(Passwords.matches("Password", published)).isFalse();
        assertThat(Passwords.matches("Bru\u0308cke", composed)).isTrue();
        assertThat(Passwords.hash("Br\u00fccke")).isNotEqualTo(composed);
    }

    private static SignedCookies cookies(String serviceToken, String adminToken, Instant now) {
        return new SignedCookies(
                new Credentials(serviceToken, Optional.of(adminToken), Optional.empty()),
                Clock.fixed(now, ZoneOffset.UTC));
    }
}
