package org.bearingwatch.console.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.runtime.Startup;
import io.quarkus.runtime.configuration.ConfigurationException;
import jakarta.inject.Singleton;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Optional;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.bearingwatch.model.Sha256;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** The administrator's token, of which only the hash is kept, and the key that signs sessions. */
@Startup
@Singleton
final class Credentials {
    private static final SecureRandom RANDOM = new SecureRandom();
    private static final String HMAC = "HmacSHA256";

    private final byte[] adminHash;
    private final byte[] signingKey;

    Credentials(
            @ConfigProperty(name = "bearingwatch.service-token") String serviceToken,
            @ConfigProperty(name = "bearingwatch.admin-token") Optional<String> adminToken,
            @ConfigProperty(name = "bearingwatch.admin-token-sha256") Optional<String> adminTokenSha256) {
        this.adminHash = adminToken
                .map(Credentials::sha256)
                .or(() -> adminTokenSha256.map(Credentials::parseHash))
                .orElseThrow(
                        () -> new ConfigurationException("There is no default password. Set BEARINGWATCH_ADMIN_TOKEN,"
                                + " or BEARINGWATCH_ADMIN_TOKEN_SHA256 to the token's SHA-256 hash in hex."));
        this.signingKey =
                hmac(serviceToken.getBytes(UTF_8), "sessions:" + HexFormat.of().formatHex(adminHash));
    }

    private static byte[] parseHash(String hex) {
        if (!hex.matches("\\p{XDigit}{64}")) {
            throw new ConfigurationException("BEARINGWATCH_ADMIN_TOKEN_SHA256 must be 64 hexadecimal digits.");
        }
        return HexFormat.of().parseHex(hex);
    }

    boolean isAdminToken(String token) {
        return MessageDigest.isEqual(adminHash, sha256(token));
    }

    /** Safe in a cookie or a header. It changes with either token. */
    String sign(String message) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(hmac(signingKey, message));
    }

    boolean isSignature(String message, String signature) {
        return MessageDigest.isEqual(sign(message).getBytes(UTF_8), signature.getBytes(UTF_8));
    }

    /** Hexadecimal digits that nobody can guess. */
    static String random(int bytes) {
        byte[] random = new byte[bytes];
        RANDOM.nextBytes(random);
        return HexFormat.of().formatHex(random);
    }

    private static byte[] sha256(String text) {
        return Sha256.of(text.getBytes(UTF_8));
    }

    private static byte[] hmac(byte[] key, String message) {
        try {
            Mac mac = Mac.getInstance(HMAC);
            mac.init(new SecretKeySpec(key, HMAC));
            return mac.doFinal(message.getBytes(UTF_8));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }
}
