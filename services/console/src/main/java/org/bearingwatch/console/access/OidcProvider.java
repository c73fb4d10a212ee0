package org.bearingwatch.console.access;

import com.fasterxml.jackson.databind.JsonNode;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.jwk.source.JWKSourceBuilder;
import com.nimbusds.jose.proc.BadJOSEException;
import com.nimbusds.jose.proc.JWSVerificationKeySelector;
import com.nimbusds.jose.proc.SecurityContext;
import com.nimbusds.jose.util.DefaultResourceRetriever;
import com.nimbusds.jwt.JWT;
import com.nimbusds.oauth2.sdk.AuthorizationCode;
import com.nimbusds.oauth2.sdk.AuthorizationCodeGrant;
import com.nimbusds.oauth2.sdk.GeneralException;
import com.nimbusds.oauth2.sdk.ResponseType;
import com.nimbusds.oauth2.sdk.Scope;
import com.nimbusds.oauth2.sdk.TokenRequest;
import com.nimbusds.oauth2.sdk.TokenResponse;
import com.nimbusds.oauth2.sdk.auth.ClientSecretBasic;
import com.nimbusds.oauth2.sdk.auth.Secret;
import com.nimbusds.oauth2.sdk.http.HTTPRequest;
import com.nimbusds.oauth2.sdk.id.ClientID;
import com.nimbusds.oauth2.sdk.id.Issuer;
import com.nimbusds.oauth2.sdk.id.State;
import com.nimbusds.oauth2.sdk.pkce.CodeChallengeMethod;
import com.nimbusds.oauth2.sdk.pkce.CodeVerifier;
import com.nimbusds.openid.connect.sdk.AuthenticationRequest;
import com.nimbusds.openid.connect.sdk.Nonce;
import com.nimbusds.openid.connect.sdk.OIDCTokenResponse;
import com.nimbusds.openid.connect.sdk.OIDCTokenResponseParser;
import com.nimbusds.openid.connect.sdk.op.OIDCProviderMetadata;
import com.nimbusds.openid.connect.sdk.validators.IDTokenValidator;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.net.URI;
import org.bearingwatch.model.Json;
import org.jspecify.annotations.Nullable;

/** The authorization code flow with PKCE. The provider is first asked when someone signs in, so it cannot stop a start. */
@Singleton
final class OidcProvider {
    private static final int TIMEOUT_MS = 5_000;
    private static final int LARGEST_KEY_SET = 256 << 10;

    private final OidcSettings settings;
    private final Credentials credentials;
    private volatile @Nullable Discovered discovered;

    private record Discovered(OIDCProviderMetadata metadata, IDTokenValidator validator) {}

    OidcProvider(OidcSettings settings, Credentials credentials) {
        this.settings = settings;
        this.credentials = credentials;
    }

    boolean isConfigured() {
        return settings.issuer.isPresent();
    }

    URI authorizationUrl(String state, URI callback) throws IOException, GeneralException {
        return new AuthenticationRequest.Builder(
                        ResponseType.CODE, Scope.parse("openid " + settings.scopes), client(), callback)
                .endpointURI(discover().metadata().getAuthorizationEndpointURI())
                .state(new State(state))
                .nonce(nonce(state))
                .codeChallenge(verifier(state), CodeChallengeMethod.S256)
                .build()
                .toURI();
    }

    /** The claims of the ID token, once its signature, issuer, audience, times and nonce have been checked. */
    JsonNode redeem(String code, String state, URI callback) throws IOException, GeneralException {
        Discovered provider = discover();
        URI endpoint = provider.metadata().getTokenEndpointURI();
        AuthorizationCodeGrant grant =
                new AuthorizationCodeGrant(new AuthorizationCode(code), callback, verifier(state));
        HTTPRequest request = settings.clientSecret
                .map(secret ->
                        new TokenRequest.Builder(endpoint, new ClientSecretBasic(client(), new Secret(secret)), grant))
                .orElseGet(() -> new TokenRequest.Builder(endpoint, client(), grant))
                .build()
                .toHTTPRequest();
        request.setConnectTimeout(TIMEOUT_MS);
        request.setReadTimeout(TIMEOUT_MS);
        request.setFollowRedirects(false);
        TokenResponse response = OIDCTokenResponseParser.parse(request.send());
        if (!(response instanceof OIDCTokenResponse granted)) {
            throw new GeneralException("the code was refused: "
                    + response.toErrorResponse().getErrorObject().getCode());
        }
        JWT idToken = granted.getOIDCTokens().getIDToken();
        if (idToken == null) {
            throw new GeneralException("the answer holds no ID token");
        }
        try {
            return Json.mapper()
                    .readTree(
                            provider.validator().validate(idToken, nonce(state)).toJSONString());
        } catch (BadJOSEException | JOSEException e) {
            throw new GeneralException("the ID token is not valid: " + e.getMessage(), e);
        }
    }

    private Discovered discover() throws IOException, GeneralException {
        Discovered known = discovered;
        if (known == null) {
            Issuer issuer = new Issuer(settings.issuer.orElseThrow());
            OIDCProviderMetadata metadata = OIDCProviderMetadata.resolve(issuer, TIMEOUT_MS, TIMEOUT_MS);
            JWSVerificationKeySelector<SecurityContext> keys = new JWSVerificationKeySelector<>(
                    JWSAlgorithm.Family.SIGNATURE,
                    JWKSourceBuilder.create(
                                    metadata.getJWKSetURI().toURL(),
                                    new DefaultResourceRetriever(TIMEOUT_MS, TIMEOUT_MS, LARGEST_KEY_SET))
                            .build());
            known = new Discovered(metadata, new IDTokenValidator(issuer, client(), keys, null));
            discovered = known;
        }
        return known;
    }

    private ClientID client() {
        return new ClientID(settings.clientId);
    }

    /** Derived from the state, as the nonce is, so that any console can finish what another began. */
    private CodeVerifier verifier(String state) {
        return new CodeVerifier(credentials.sign("pkce:" + state));
    }

    private Nonce nonce(String state) {
        return new Nonce(credentials.sign("nonce:" + state));
    }
}
