package org.bearingwatch.model.delivery;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.bearingwatch.model.Language;
import org.jspecify.annotations.Nullable;

/**
 * Someone or something that messages go to.
 *
 * @param addresses for mail
 * @param url for every other channel. It is a secret, because a chat service's URL holds its token
 * @param secret signs a webhook, or is Alertmanager's bearer token
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Receiver(
        String id,
        String name,
        Channel channel,
        Language language,
        List<String> addresses,
        @Nullable String url,
        @Nullable String secret) {

    public Receiver {
        name = requireNonNullElse(name, id);
        language = requireNonNullElse(language, Language.EN);
        addresses = List.copyOf(requireNonNullElse(addresses, List.of()));
    }

    /** Without the secrets. */
    @Override
    public String toString() {
        return "Receiver " + id;
    }
}
