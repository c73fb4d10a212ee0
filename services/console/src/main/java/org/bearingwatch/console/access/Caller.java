package org.bearingwatch.console.access;

import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Named;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.bearingwatch.console.Problem;
import org.jspecify.annotations.Nullable;

/** Who makes the present request. Templates know it as {@code inject:caller}. */
@Named
@RequestScoped
public class Caller {
    private final RoutingContext context;
    private final Gate gate;

    Caller(RoutingContext context, Gate gate) {
        this.context = context;
        this.gate = gate;
    }

    /** What records keep as the author. */
    public String account() {
        return identity().account();
    }

    public String name() {
        return identity().name();
    }

    /** False where nobody is signed in. */
    public boolean may(Role role) {
        return Identity.of(context).filter(identity -> identity.may(role)).isPresent();
    }

    public boolean isAdministrator() {
        return may(Role.ADMINISTRATOR);
    }

    /** False for the first administrator's token and for ingest tokens, which have no account behind them. */
    public boolean isPerson() {
        return !isIngestToken() && !account().equals(Identity.FIRST_ADMINISTRATOR);
    }

    /** The only bridge that the caller may send for, if it is an ingest token. */
    public @Nullable String ingestBridge() {
        return identity().bridge();
    }

    public boolean isIngestToken() {
        return identity().bridge() != null;
    }

    /**
     * @param bridge as the parser that ingest uses has read it; null if it could not
     * @throws Problem if the caller is an ingest token of another bridge
     */
    public void requireMaySend(@Nullable String bridge) {
        String own = identity().bridge();
        if (own != null && !own.equals(bridge)) {
            throw new Problem(403, "With this token every reading must name bridge " + own + ". Nothing was taken.");
        }
    }

    /** For an answer that outlasts its request: whether the caller is still signed in, with the same role. */
    public BooleanSupplier unchanged() {
        Optional<Identity> atFirst = Identity.of(context);
        Supplier<Optional<Identity>> now = gate.recogniser(context.request());
        return () -> {
            try {
                return now.get().equals(atFirst);
            } catch (Problem accountsNotLoaded) {
                return false;
            }
        };
    }

    Identity identity() {
        return Identity.of(context).orElseThrow(() -> new Problem(401, "Sign in first."));
    }
}
