package org.bearingwatch.console.routing;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.bearingwatch.console.forms.Fields;
import org.bearingwatch.console.forms.Forms;
import org.bearingwatch.model.Language;
import org.bearingwatch.model.delivery.Channel;
import org.bearingwatch.model.delivery.Receiver;
import org.bearingwatch.model.delivery.Targets;
import org.jspecify.annotations.Nullable;

/** Reads a receiver. Its URL and secret are never shown, so one that is left out is kept. */
final class ReceiverForm {
    private static final int SHORTEST_SECRET = 16;
    private static final int MOST_ADDRESSES = 100;
    private static final String ENCODED_SECRET = "whsec_";

    private ReceiverForm() {}

    /** What only an answer holds is passed over, so that an answer can be edited and sent back. */
    static Fields fields(Forms forms, InputStream body) throws IOException {
        return forms.read(
                body,
                "id",
                "name",
                "channel",
                "language",
                "addresses",
                "url",
                "secret",
                "target",
                "hasSecret",
                "health");
    }

    static Receiver read(String id, Fields fields, @Nullable Receiver before) {
        fields.requireId(id);
        String name = requireNonNullElse(fields.line("name", 200), id);
        Language language = requireNonNullElse(fields.choice("language", Language.values()), Language.EN);
        Channel given = fields.choice("channel", Channel.values());
        Channel channel = fields.required("channel", given, Channel.MAIL);
        if (given == null) {
            fields.requireSound();
        }
        Receiver kept = before != null && before.channel() == channel ? before : null;
        List<String> addresses = addresses(fields, channel);
        String url = url(fields, channel, kept);
        String secret = secret(fields, channel, url, kept);
        fields.requireSound();
        return new Receiver(id, name, channel, language, addresses, url, secret);
    }

    private static List<String> addresses(Fields fields, Channel channel) {
        List<String> addresses = fields.list("addresses", (field, address) -> {
            if (!Targets.isMailAddress(address)) {
                fields.refuse(field, "is not a mail address", "ist keine E-Mail-Adresse");
            }
            return address;
        });
        if (channel != Channel.MAIL && !addresses.isEmpty()) {
            refuseFor(channel, fields, "addresses");
        } else if (channel == Channel.MAIL && (addresses.isEmpty() || addresses.size() > MOST_ADDRESSES)) {
            fields.refuse("addresses", "must have 1 to %s entries", "muss 1 bis %s Einträge haben", MOST_ADDRESSES);
        }
        return addresses;
    }

    private static @Nullable String url(Fields fields, Channel channel, @Nullable Receiver kept) {
        String url = fields.line("url", 2_000);
        if (channel == Channel.MAIL) {
            if (url != null) {
                refuseFor(channel, fields, "url");
            }
            return null;
        }
        if (url == null) {
            return fields.required("url", kept == null ? null : kept.url(), "");
        }
        Optional<String> objection = Targets.objection(url);
        objection.ifPresent(why -> fields.refuse("url", "%s", "ist nicht verwendbar (%s)", why));
        return objection.isPresent() ? null : url;
    }

    private static @Nullable String secret(
            Fields fields, Channel channel, @Nullable String url, @Nullable Receiver kept) {
        String secret = fields.line("secret", 2_000);
        if (channel != Channel.WEBHOOK && channel != Channel.ALERTMANAGER) {
            if (secret != null) {
                refuseFor(channel, fields, "secret");
            }
            return null;
        }
        if (!fields.isGiven("secret") && kept != null && kept.secret() != null) {
            if (url != null && !origin(url).equals(origin(requireNonNullElse(kept.url(), "")))) {
                fields.refuse(
                        "secret",
                        "must be given anew, because the URL's scheme, host or port has changed",
                        "muss neu angegeben werden, weil sich Schema, Host oder Port der URL geändert haben");
            }
            return kept.secret();
        }
        if (channel == Channel.WEBHOOK && (secret == null || secret.length() < SHORTEST_SECRET)) {
            fields.refuse(
                    "secret", "must have at least %s characters", "muss mindestens %s Zeichen haben", SHORTEST_SECRET);
        } else if (channel == Channel.WEBHOOK
                && secret != null
                && secret.startsWith(ENCODED_SECRET)
                && !isBase64(secret.substring(ENCODED_SECRET.length()))) {
            fields.refuse("secret", "must go on in Base64 after whsec_", "muss nach whsec_ in Base64 weitergehen");
        } else if (channel == Channel.ALERTMANAGER && secret != null && !secret.matches("\\p{Graph}+")) {
            fields.refuse("secret", "must be ASCII without spaces", "muss aus ASCII-Zeichen ohne Leerzeichen bestehen");
        }
        return secret;
    }

    private static boolean isBase64(String text) {
        try {
            return Base64.getDecoder().decode(text).length > 0;
        } catch (IllegalArgumentException e) {
            return false;
        }
    }

    private static String origin(String url) {
        URI uri = URI.create(url);
        return (uri.getScheme() + "://" + uri.getHost() + ":" + uri.getPort()).toLowerCase(Locale.ROOT);
    }

    private static void refuseFor(Channel channel, Fields fields, String name) {
        fields.refuse(name, "is not for the channel %s", "gilt nicht für den Kanal %s", channel.label());
    }
}
