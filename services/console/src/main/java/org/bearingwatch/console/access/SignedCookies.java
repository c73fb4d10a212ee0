package org.bearingwatch.console.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cookies of the form {@code 1.EXPIRY.CONTENT.SIGNATURE}, which a browser can neither change nor use for another purpose. */
@Singleton
final class SignedCookies {
    private static final String FORMAT_VERSION = "1";
    private static final Pattern FORM =
            Pattern.compile("(" + FORMAT_VERSION + "\\.(\\d{1,12})\\.([\\w-]*))\\.([\\w-]+)");

    private final Credentials credentials;
    private final Clock clock;

    SignedCookies(Credentials credentials, Clock clock) {
        this.credentials = credentials;
        this.clock = clock;
    }

    /** Browsers share cookies between the ports of a host, so each installation needs names of its own. */
    String name(String purpose) {
        return "bearingwatch-" + purpose + "-" + credentials.sign("cookie name").substring(0, 8);
    }

    /** @param parts hold no line break */
    String seal(String purpose, Duration lifetime, String... parts) {
        String content = Base64.getUrlEncoder()
                .withoutPadding()
                .encodeToString(String.join("\n", parts).getBytes(UTF_8));
        String claim = FORMAT_VERSION + "." + clock.instant().plus(lifetime).getEpochSecond() + "." + content;
        return claim + "." + credentials.sign(purpose + ":" + claim);
    }

    Optional<List<String>> unseal(String purpose, String value) {
        Matcher parts = FORM.matcher(value);
        boolean valid = parts.matches()
                && credentials.isSignature(purpose + ":" + parts.group(1), parts.group(4))
                && clock.instant().getEpochSecond() < Long.parseLong(parts.group(2));
        return valid
                ? Optional.of(List.of(new String(Base64.getUrlDecoder().decode(parts.group(3)), UTF_8).split("\n", -1)))
                : Optional.empty();
    }

    /** Empty if there is none. */
    String value(HttpServerRequest request, String purpose) {
        Cookie cookie = request.getCookie(name(purpose));
        return cookie == null ? "" : cookie.getValue();
    }

    Optional<List<String>> read(HttpServerRequest request, String purpose) {
        return unseal(purpose, value(request, purpose));
    }

    /** Lax and not Strict, so that a link in a mail opens the bridge without a new sign-in. */
    void set(HttpServerRequest request, String purpose, Duration lifetime, String... parts) {
        request.response()
                .addCookie(Cookie.cookie(name(purpose), seal(purpose, lifetime, parts))
                        .setPath("/")
                        .setMaxAge(lifetime.toSeconds())
                        .setHttpOnly(true)
                        .setSameSite(CookieSameSite.LAX)
                        .setSecure(isSecure(request)));
    }

    void clear(HttpServerRequest request, String purpose) {
        set(request, purpose, Duration.ZERO);
    }

    static boolean isSecure(HttpServerRequest request) {
        return request.isSSL() || "https".equals(request.getHeader("X-Forwarded-Proto"));
    }
}
