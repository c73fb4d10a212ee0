package org.bearingwatch.console.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.bearingwatch.console.access.Throttle.Allowance;
import org.junit.jupiter.api.Test;

class ThrottleTest {
    private static final Instant NOW = Instant.parse("2026-03-01T12:00:00Z");

    private final Throttle throttle = new Throttle();

    @Test
    void anAccountGetsFiveGuessesThenOneAMinuteHoweverOftenItIsTried() {
        List<Allowance> account = List.of(Allowance.ofAccount("a"));

        assertThat(granted(account, NOW)).isEqualTo(5);
        assertThat(granted(account, NOW.plusSeconds(59))).isZero();
        assertThat(granted(account, NOW.plusSeconds(60))).isEqualTo(1);
        assertThat(granted(account, NOW.plusSeconds(6000))).isEqualTo(5);
    }

    @Test
    void aClientGetsThirtyAcrossAccountsAndAcrossItsIpv6Network() {
        long granted = IntStream.range(0, 100)
                .filter(n -> throttle.charge(
                        List.of(Allowance.ofClient("2001:db8::" + n), Allowance.ofAccount("a" + n)), NOW))
                .count();

        assertThat(granted).isEqualTo(30);
        assertThat(granted(List.of(Allowance.ofClient("2001:db8:0:1::1")), NOW)).isEqualTo(30);
    }

    @Test
    void aRightGuessCostsNothing() {
        List<Allowance> account = List.of(Allowance.ofAccount("a"));
        throttle.charge(account, NOW);
        throttle.refund(account);

        assertThat(granted(account, NOW)).isEqualTo(5);
    }

    @Test
    void memoryIsBounded() {
        IntStream.range(0, 60_000).forEach(n -> throttle.charge(List.of(Allowance.ofBrowser("b" + n)), NOW));

        assertThat(throttle.remembered()).isEqualTo(50_000);
    }

    private long granted(List<Allowance> allowances, Instant at) {
        return IntStream.range(0, 100)
                .filter(n -> throttle.charge(allowances, at))
                .count();
    }
}
