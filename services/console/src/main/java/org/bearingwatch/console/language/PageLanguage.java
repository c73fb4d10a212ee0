package org.bearingwatch.console.language;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.bearingwatch.model.Language;
import org.jspecify.annotations.Nullable;

/** The language of a request's pages: its {@code lang} parameter, else the cookie that this sets, else the browser's. */
@Singleton
public final class PageLanguage {
    public static final String PARAMETER = "lang";

    private static final String COOKIE = "bearingwatch-language";
    private static final Duration REMEMBERED = Duration.ofDays(365);

    /** Before the gate, so that the sign-in page on the way to a mail's link is in the mail's language. */
    private static final int PRIORITY = 200;

    private final CurrentVertxRequest current;

    PageLanguage(CurrentVertxRequest current) {
        this.current = current;
    }

    public Language get() {
        // A page asks for each of its thousand phrases.
        RoutingContext context = current.getCurrent();
        Language known = context.get(COOKIE);
        if (known == null) {
            known = of(context.request());
            context.put(COOKIE, known);
        }
        return known;
    }

    public static Language of(HttpServerRequest request) {
        Cookie cookie = request.getCookie(COOKIE);
        return asked(request)
                .or(() -> named(cookie == null ? null : cookie.getValue()))
                .or(() -> preferred(request.getHeader("Accept-Language")))
                .orElse(Language.EN);
    }

    void install(@Observes Filters filters) {
        filters.register(PageLanguage::remember, PRIORITY);
    }

    private static void remember(RoutingContext context) {
        if (!context.request().path().startsWith("/api/")) {
            asked(context.request())
                    .ifPresent(language -> context.response()
                            .addCookie(Cookie.cookie(COOKIE, language.label())
                                    .setPath("/")
                                    .setHttpOnly(true)
                                    .setSameSite(CookieSameSite.LAX)
                                    .setMaxAge(REMEMBERED.toSeconds())));
        }
        context.next();
    }

    private static Optional<Language> asked(HttpServerRequest request) {
        try {
            return named(request.getParam(PARAMETER));
        } catch (IllegalArgumentException malformedQuery) {
            return Optional.empty();
        }
    }

    private static Optional<Language> named(@Nullable String code) {
        return Stream.of(Language.values())
                .filter(language -> language.label().equals(code))
                .findFirst();
    }

    private static Optional<Language> preferred(@Nullable String header) {
        try {
            return Locale.LanguageRange.parse(requireNonNullElse(header, "en")).stream()
                    .filter(range -> range.getWeight() > 0)
                    .flatMap(range -> named(range.getRange().replaceFirst("-.*", "")).stream())
                    .findFirst();
        } catch (IllegalArgumentException malformedHeader) {
            return Optional.empty();
        }
    }
}
