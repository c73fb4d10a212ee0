package org.bearingwatch.alerting.message;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import org.bearingwatch.model.Language;

/** The console's pages, as someone outside reaches them. */
public record ConsoleLinks(String base) {
    public ConsoleLinks {
        base = base.replaceFirst("/+$", "");
    }

    public String alert(String id, Language language) {
        return base + "/alerts/" + encode(id) + "?lang=" + language.label();
    }

    String alertsOf(String bridge, Language language) {
        return base + "/alerts?bridge=" + encode(bridge) + "&lang=" + language.label();
    }

    String inbox(Language language) {
        return base + "/alerts?lang=" + language.label();
    }

    private static String encode(String id) {
        return URLEncoder.encode(id, UTF_8);
    }
}
