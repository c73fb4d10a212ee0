package org.bearingwatch.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vertx.core.http.HttpServerRequest;
import java.net.URLEncoder;
import java.util.Objects;
import java.util.stream.Stream;
import org.bearingwatch.console.language.PageLanguage;
import org.jspecify.annotations.Nullable;

/** Addresses within the console. */
public final class Links {
    public static final String API = "/api/v1";
    public static final String SIGN_IN = "/sign-in";

    private Links() {}

    /** For a path segment or a query value. */
    public static String encode(Object value) {
        return URLEncoder.encode(value.toString(), UTF_8).replace("+", "%20");
    }

    public static String bridgePage(String bridge) {
        return "/bridges/" + encode(bridge);
    }

    public static String bearingPage(String bridge, String bearing) {
        return bridgePage(bridge) + "/bearings/" + encode(bearing);
    }

    public static String inspectionForm(String bridge) {
        return bridgePage(bridge) + "/inspection";
    }

    public static String inspections(String bridge) {
        return API + bridgePage(bridge) + "/inspections";
    }

    public static String reportPage(String report) {
        return "/reports/" + encode(report);
    }

    /** The path of a sensor below the root of the console's API, and of the history service's. */
    public static String sensor(String bridge, String sensor) {
        return "/bridges/" + encode(bridge) + "/sensors/" + encode(sensor);
    }

    /** {@code url} with one more query parameter, or unchanged if there is no value. */
    public static String with(String url, String name, @Nullable Object value) {
        if (value == null) {
            return url;
        }
        return url + (url.contains("?") ? "&" : "?") + name + "=" + encode(value);
    }

    /** The request's own path and query, with this parameter replaced, or dropped if there is no value. */
    public static String changed(HttpServerRequest request, String name, @Nullable Object value) {
        String rest = String.join(
                "&",
                Stream.of(Objects.toString(request.query(), "").split("&"))
                        .filter(pair -> !pair.isEmpty() && !pair.startsWith(name + "="))
                        .toList());
        return with(request.path().replaceFirst("^/+", "/") + (rest.isEmpty() ? "" : "?" + rest), name, value);
    }

    public static String alertPage(String alert) {
        return "/alerts/" + encode(alert);
    }

    /** An export with these of the page's parameters, in the page's language. */
    public static String export(String file, HttpServerRequest request, String... parameters) {
        String url = with(
                API + "/exports" + file,
                PageLanguage.PARAMETER,
                PageLanguage.of(request).label());
        for (String name : parameters) {
            url = with(url, name, request.getParam(name));
        }
        return url;
    }
}
