package org.bearingwatch.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.ECDSASigner;
import com.nimbusds.jose.jwk.Curve;
import com.nimbusds.jose.jwk.ECKey;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.gen.ECKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.PlainJWT;
import com.nimbusds.jwt.SignedJWT;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.net.URLDecoder;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.util.Base64;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An OpenID provider on loopback. It redeems a code once, and only with the client's secret and the PKCE verifier. */
public final class MockProvider {
    public static final String CLIENT = "console";
    public static final String CLIENT_SECRET = "the-clients-secret";

    private final String issuer;
    private final ECKey key = newKey();
    private final Map<String, Grant> grants = new ConcurrentHashMap<>();

    public enum Signature {
        OWN_KEY,
        OTHER_KEY,
        NONE
    }

    private record Grant(Map<String, String> request, String idToken) {}

    MockProvider(HttpServer server) {
        issuer = "http://127.0.0.1:" + server.getAddress().getPort() + "/oidc";
        server.createContext(
                "/oidc/.well-known/openid-configuration", exchange -> reply(exchange, 200, """
                {"issuer": "@", "authorization_endpoint": "@/authorize", "token_endpoint": "@/token", "jwks_uri": "@/keys",
                 "response_types_supported": ["code"], "subject_types_supported": ["public"]}""".replace("@", issuer)));
        server.createContext("/oidc/keys", exchange -> reply(exchange, 200, new JWKSet(key.toPublicJWK()).toString()));
        server.createContext("/oidc/token", this::redeem);
    }

    String issuer() {
        return issuer;
    }

    /** Plays a person's sign-in at the provider, and gives the address that they are sent back to. */
    public String authorize(String url, Map<String, Object> claims, Signature signature) throws JOSEException {
        assertThat(url).startsWith(issuer + "/authorize?");
        Map<String, String> request = parameters(URI.create(url).getRawQuery());
        assertThat(request)
                .containsEntry("response_type", "code")
                .containsEntry("code_challenge_method", "S256")
                .containsEntry("client_id", CLIENT);
        long now = Instant.now().getEpochSecond();
        JWTClaimsSet.Builder builder = new JWTClaimsSet.Builder()
                .issuer(issuer)
                .audience(CLIENT)
                .claim("iat", now)
                .claim("exp", now + 600)
                .claim("nonce", request.get("nonce"));
        claims.forEach(builder::claim);
        SignedJWT signed = new SignedJWT(
                new JWSHeader.Builder(JWSAlgorithm.ES256).keyID("k").build(), builder.build());
        signed.sign(new ECDSASigner(signature == Signature.OWN_KEY ? key : newKey()));
        String code = UUID.randomUUID().toString();
        grants.put(
                code,
                new Grant(
                        request,
                        signature == Signature.NONE ? new PlainJWT(builder.build()).serialize() : signed.serialize()));
        return request.get("redirect_uri") + "?code=" + code + "&state=" + request.get("state");
    }

    private void redeem(HttpExchange exchange) throws IOException {
        Map<String, String> form =
                parameters(new String(exchange.getRequestBody().readAllBytes(), UTF_8));
        Grant grant = grants.remove(form.getOrDefault("code", ""));
        String basic = "Basic " + Base64.getEncoder().encodeToString((CLIENT + ":" + CLIENT_SECRET).getBytes(UTF_8));
        if (grant != null
                && basic.equals(exchange.getRequestHeaders().getFirst("Authorization"))
                && Objects.equals(form.get("redirect_uri"), grant.request().get("redirect_uri"))
                && challenge(form.getOrDefault("code_verifier", ""))
                        .equals(grant.request().get("code_challenge"))) {
            reply(
                    exchange,
                    200,
                    "{\"access_token\": \"a\", \"token_type\": \"Bearer\", \"id_token\": \"" + grant.idToken() + "\"}");
        } else {
            reply(exchange, 400, "{\"error\": \"invalid_grant\"}");
        }
    }

    private static String challenge(String verifier) throws IOException {
        try {
            return Base64.getUrlEncoder()
                    .withoutPadding()
                    .encodeToString(MessageDigest.getInstance("SHA-256").digest(verifier.getBytes(UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IOException(e);
        }
    }

    private static Map<String, String> parameters(String query) {
        return Stream.of(query.split("&"))
                .map(pair -> pair.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> URLDecoder.decode(pair[1], UTF_8)));
    }

    private static void reply(HttpExchange exchange, int status, String json) throws IOException {
        exchange.getResponseHeaders().add("Content-Type", "application/json");
        exchange.sendResponseHeaders(status, 0);
        try (OutputStream out = exchange.getResponseBody()) {
            out.write(json.getBytes(UTF_8));
        }
    }

    private static ECKey newKey() {
        try {
            return new ECKeyGenerator(Curve.P_256).keyID("k").generate();
        } catch (JOSEException e) {
            throw new IllegalStateException(e);
        }
    }
}
