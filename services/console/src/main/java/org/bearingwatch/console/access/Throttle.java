package org.bearingwatch.console.access;

import io.netty.util.NetUtil;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.bearingwatch.model.Sha256;

/** Rations wrong guesses. Each allowance refills steadily, so nobody has to wait for more than a minute. */
@Singleton
final class Throttle {
    static final int MOST_REMEMBERED = 50_000;
    static final Duration LONGEST_WAIT = Duration.ofMinutes(1);

    /** When each allowance will be full again, least recently used first. */
    private final Map<String, Instant> fullAt = new LinkedHashMap<>(16, 0.75f, true);

    record Allowance(String key, int guesses, Duration refill) {
        /** Whether or not the account exists. */
        static Allowance ofAccount(String id) {
            return new Allowance("account " + Sha256.hex(id), 5, LONGEST_WAIT);
        }

        /** One IPv6 subscriber has a whole /64. */
        static Allowance ofClient(String address) {
            byte[] bytes = NetUtil.createByteArrayFromIpAddressString(address);
            String client =
                    bytes == null ? Sha256.hex(address) : HexFormat.of().formatHex(bytes, 0, Math.min(8, bytes.length));
            return new Allowance("client " + client, 30, Duration.ofSeconds(20));
        }

        /** For a browser that has proved itself before, and whose allowance no stranger can use up. */
        static Allowance ofBrowser(String id) {
            return new Allowance("browser " + id, 5, LONGEST_WAIT);
        }
    }

    /** Charges before the guess is checked, so that parallel guesses count too. False if one allowance is used up. */
    synchronized boolean charge(List<Allowance> allowances, Instant now) {
        for (Allowance allowance : allowances) {
            Instant limit = now.plus(allowance.refill().multipliedBy(allowance.guesses() - 1L));
            if (fullAt.getOrDefault(allowance.key(), now).isAfter(limit)) {
                return false;
            }
        }
        for (Allowance allowance : allowances) {
            Instant full = fullAt.getOrDefault(allowance.key(), now);
            fullAt.put(allowance.key(), (full.isAfter(now) ? full : now).plus(allowance.refill()));
        }
        while (fullAt.size() > MOST_REMEMBERED) {
            fullAt.remove(fullAt.keySet().iterator().next());
        }
        return true;
    }

    /** For a guess that was right. */
    synchronized void refund(List<Allowance> allowances) {
        allowances.forEach(
                allowance -> fullAt.computeIfPresent(allowance.key(), (key, full) -> full.minus(allowance.refill())));
    }

    synchronized int remembered() {
        return fullAt.size();
    }
}
