package org.bearingwatch.alerting.channel;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The mail server.
 *
 * @param from an address, with or without a name
 */
public record Smtp(
        String host,
        int port,
        Security security,
        @Nullable String user,
        @Nullable String password,
        String from) {
    public enum Security {
        /** Required, not merely tried. */
        STARTTLS(587),
        TLS(465),
        NONE(25);

        private final int usualPort;

        Security(int usualPort) {
            this.usualPort = usualPort;
        }

        /** Only mail that stays on this machine goes unencrypted by default. */
        public static Security usualFor(String host, int port) {
            if (port == TLS.usualPort) {
                return TLS;
            }
            return Set.of("localhost", "127.0.0.1", "::1").contains(host) ? NONE : STARTTLS;
        }

        public int usualPort() {
            return usualPort;
        }
    }

    /** Without the password. */
    @Override
    public String toString() {
        return host + ":" + port;
    }
}
