package org.bearingwatch.console.access;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.runtime.Startup;
import io.quarkus.runtime.configuration.ConfigurationException;
import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Read at start, so the same build runs with or without a provider. {@code docs/access.md} lists them. */
@Startup
@Singleton
final class OidcSettings {
    final Optional<String> issuer;
    final String clientId;
    final Optional<String> clientSecret;
    final String scopes;
    final Optional<String> publicUrl;

    private final String rolesClaim;
    private final Map<String, Role> roles = new HashMap<>();

    OidcSettings(
            @ConfigProperty(name = "bearingwatch.oidc-issuer") Optional<String> issuer,
            @ConfigProperty(name = "bearingwatch.oidc-client-id") Optional<String> clientId,
            @ConfigProperty(name = "bearingwatch.oidc-client-secret") Optional<String> clientSecret,
            @ConfigProperty(name = "bearingwatch.oidc-scopes", defaultValue = "openid profile email") String scopes,
            @ConfigProperty(name = "bearingwatch.oidc-roles-claim", defaultValue = "roles") String rolesClaim,
            @ConfigProperty(name = "bearingwatch.oidc-roles") Optional<List<String>> roles,
            @ConfigProperty(name = "bearingwatch.public-url") Optional<String> publicUrl) {
        if (issuer.isPresent() != clientId.isPresent()) {
            throw new ConfigurationException(
                    "Set both BEARINGWATCH_OIDC_ISSUER and BEARINGWATCH_OIDC_CLIENT_ID, or neither.");
        }
        if (!issuer.map(url -> url.matches("https://.+|http://(localhost|127\\.0\\.0\\.1|\\[::1])(:\\d+)?(/.*)?"))
                .orElse(true)) {
            throw new ConfigurationException(
                    "BEARINGWATCH_OIDC_ISSUER must start with https://, unless it is on loopback.");
        }
        this.issuer = issuer;
        this.clientId = clientId.orElse("");
        this.clientSecret = clientSecret;
        this.scopes = scopes;
        this.rolesClaim = rolesClaim;
        this.publicUrl = publicUrl;
        roles.ifPresentOrElse(
                pairs -> pairs.forEach(this::addRole),
                () -> Stream.of(Role.values()).forEach(role -> this.roles.put("bearingwatch-" + role.label(), role)));
    }

    private void addRole(String pair) {
        int split = pair.lastIndexOf('=');
        Role role = Stream.of(Role.values())
                .filter(candidate -> split > 0
                        && candidate.label().equals(pair.substring(split + 1).strip()))
                .findFirst()
                .orElseThrow(() -> new ConfigurationException("BEARINGWATCH_OIDC_ROLES: " + pair
                        + " must be VALUE=ROLE, with viewer, crew, engineer or administrator."));
        roles.put(pair.substring(0, split).strip(), role);
    }

    /** The highest that the claim grants. Its name is tried whole, then as a path with dots. */
    Optional<Role> roleIn(JsonNode claims) {
        JsonNode claim =
                claims.has(rolesClaim) ? claims.get(rolesClaim) : claims.at("/" + rolesClaim.replace('.', '/'));
        return (claim.isArray() ? claim.valueStream() : Stream.of(claim))
                .flatMap(value -> Stream.ofNullable(roles.get(value.asText())))
                .max(Comparator.naturalOrder());
    }
}
