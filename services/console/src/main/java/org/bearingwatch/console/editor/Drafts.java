package org.bearingwatch.console.editor;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bearingwatch.console.Problem;
import org.bearingwatch.console.access.Caller;
import org.bearingwatch.console.api.Bodies;
import org.bearingwatch.console.forms.Forms;
import org.bearingwatch.console.state.BridgeFeed;
import org.bearingwatch.console.state.KafkaWatch;
import org.bearingwatch.console.state.Registered;
import org.bearingwatch.formats.bridge.BridgeFile;
import org.bearingwatch.formats.document.DocumentException;
import org.bearingwatch.messaging.Registry;
import org.bearingwatch.model.bridge.Bridge;
import org.jspecify.annotations.Nullable;

/** Checks bridge files, and registers them in the caller's name. */
@Singleton
public final class Drafts {
    private static final Pattern VERSION_TAG = Pattern.compile("(\"?)([1-9]\\d{0,8})\\1");

    private final BridgeFeed bridges;
    private final KafkaWatch kafka;
    private final Registry registry;
    private final Forms forms;
    private final Caller caller;

    public record Receipt(String id, int version, boolean changed) {}

    Drafts(BridgeFeed bridges, KafkaWatch kafka, Registry registry, Forms forms, Caller caller) {
        this.bridges = bridges;
        this.kafka = kafka;
        this.registry = registry;
        this.forms = forms;
        this.caller = caller;
    }

    static Bridge parse(InputStream body) throws IOException {
        try {
            return BridgeFile.parse("body", Bodies.read(body, BridgeFile.MAX_BYTES));
        } catch (DocumentException e) {
            throw unusable(Problem.FieldError.of(e));
        }
    }

    static Problem unusable(List<Problem.FieldError> errors) {
        return new Problem(422, "The bridge file cannot be used; errors lists every mistake.", errors);
    }

    /** The version that a draft would replace. */
    Optional<Registered> present(Bridge draft) {
        return bridges.current().has(draft.id()) ? Optional.of(bridges.current().newest(draft.id())) : Optional.empty();
    }

    /** @param ifMatch the version that the caller has seen, if no other may be replaced */
    Receipt register(Bridge bridge, @Nullable String ifMatch, @Nullable String ifNoneMatch) {
        Integer seen = ifMatch == null ? null : versionIn(ifMatch);
        bridges.requireLoaded();
        kafka.requireAnswering();
        Registry.Registration registration = registry.register(bridge, caller.account(), present -> {
            forms.requireNewIfAsked(ifNoneMatch, present > 0);
            if (seen != null && seen != present) {
                throw forms.refusal(
                        412,
                        "Nothing was saved: you began with version %s, and the present one is %s.",
                        "Nichts gespeichert: Sie sind von Version %s ausgegangen, inzwischen gilt Version %s.",
                        seen,
                        present);
            }
        });
        bridges.add(registration.description());
        return new Receipt(bridge.id(), registration.description().version(), registration.changed());
    }

    private static int versionIn(String ifMatch) {
        Matcher tag = VERSION_TAG.matcher(ifMatch);
        if (!tag.matches()) {
            throw Problem.badRequest("If-Match must be a version, such as \"3\".");
        }
        return Integer.parseInt(tag.group(2));
    }
}
