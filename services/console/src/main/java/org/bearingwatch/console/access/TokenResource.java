package org.bearingwatch.console.access;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.Comparator;
import java.util.stream.Stream;
import org.bearingwatch.console.Links;
import org.bearingwatch.console.Problem;
import org.bearingwatch.console.api.Page;
import org.bearingwatch.console.forms.Fields;
import org.bearingwatch.console.forms.Forms;
import org.bearingwatch.console.state.BridgeFeed;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** Everyone manages their personal tokens. An administrator sees and revokes all, and makes ingest tokens. */
@Path(Links.API + "/tokens")
@Needs(Role.VIEWER)
public final class TokenResource {
    private static final int MOST_PERSONAL = 100;

    private final Tokens tokens;
    private final AccessFeed access;
    private final BridgeFeed bridges;
    private final Forms forms;
    private final Caller caller;

    TokenResource(Tokens tokens, AccessFeed access, BridgeFeed bridges, Forms forms, Caller caller) {
        this.tokens = tokens;
        this.access = access;
        this.bridges = bridges;
        this.forms = forms;
        this.caller = caller;
    }

    @GET
    public Page<TokenView> list(@RestQuery @Nullable String after, @RestQuery @Nullable String limit) {
        Stream<TokenView> rest = tokens.visibleTo(caller)
                .filter(token -> after == null || token.id().compareTo(after) > 0)
                .sorted(Comparator.comparing(Token::id))
                .map(token -> TokenView.of(token, access.now(), null));
        return Page.of(rest, limit, Links.API + "/tokens", TokenView::id);
    }

    @POST
    public RestResponse<TokenView> create(InputStream body) throws IOException, InterruptedException {
        Fields fields = forms.read(body, "name", "role", "bridge", "expiresAt");
        String name = fields.required("name", fields.line("name", Account.LONGEST_NAME), "");
        Instant expiresAt =
                fields.temporal("expiresAt", text -> OffsetDateTime.parse(text).toInstant(), "2031-01-15T00:00:00Z");
        if (expiresAt != null
                && (!expiresAt.isAfter(access.now())
                        || expiresAt.isAfter(access.now().plus(Duration.ofDays(36_525))))) {
            fields.refuse("expiresAt", "must be within the next 100 years", "muss in den nächsten 100 Jahren liegen");
        }
        String bridge = fields.verbatim("bridge", 200);
        Role role = null;
        if (bridge == null) {
            role = personalRole(fields);
        } else {
            checkIngest(bridge, fields);
        }
        fields.requireSound();
        return Forms.saved(tokens.issue(name, role, bridge, expiresAt, caller.account()), true);
    }

    private void checkIngest(String bridge, Fields fields) {
        if (!caller.isAdministrator()) {
            throw forms.refusal(
                    403, "Only an administrator makes ingest tokens.", "Nur die Administration legt Logger-Tokens an.");
        }
        if (!bridges.current().has(bridge)) {
            fields.refuse("bridge", "is not a registered bridge", "ist keine registrierte Brücke");
        }
        if (fields.choice("role", Role.values()) != null) {
            fields.refuse("role", "is not for an ingest token", "gilt nicht für ein Logger-Token");
        }
    }

    private Role personalRole(Fields fields) {
        Role own = requireNonNull(caller.identity().role());
        Role role = requireNonNullElse(fields.choice("role", Role.values()), own);
        if (!caller.isPerson()) {
            fields.refuse(
                    "bridge",
                    "is required: personal tokens belong to an account",
                    "fehlt: Persönliche Tokens gehören zu einem Konto");
        } else if (caller.identity().session() == null) {
            // Or a stolen token could outlive its own expiry and revocation.
            throw new Problem(403, "A token cannot make a personal token. Sign in to make one.");
        } else if (!own.includes(role)) {
            fields.refuse("role", "must not be above your own", "darf nicht über Ihrer eigenen liegen");
        } else if (access.current()
                        .tokens()
                        .filter(token -> token.isOwnedBy(caller.account()))
                        .count()
                >= MOST_PERSONAL) {
            throw forms.refusal(
                    409,
                    "You have %s tokens. Revoke one first.",
                    "Sie haben %s Tokens. Widerrufen Sie zuerst eines.",
                    MOST_PERSONAL);
        }
        return role;
    }

    @DELETE
    @Path("{id}")
    public void revoke(@RestPath String id) throws InterruptedException {
        // Not repeated in the refusal: someone may have given the secret in place of its id.
        Token token = tokens.visibleTo(caller)
                .filter(each -> each.id().equals(id))
                .findFirst()
                .orElseThrow(() -> forms.refusal(
                        404, "You have no token with this id.", "Sie haben kein Token mit dieser Kennung."));
        access.revoke(token, caller.account());
    }
}
