package org.bearingwatch.console.access;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.security.MessageDigest;
import java.text.Normalizer;
import java.util.Base64;
import java.util.HexFormat;
import java.util.concurrent.Semaphore;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bearingwatch.console.forms.Fields;
import org.bouncycastle.crypto.generators.Argon2BytesGenerator;
import org.bouncycastle.crypto.params.Argon2Parameters;
import org.jspecify.annotations.Nullable;

/** Argon2id hashes as PHC strings, which carry their own cost, so that it can be raised later. */
final class Passwords {
    private static final int SHORTEST = 12;
    static final int LONGEST = 256;

    private static final int MEMORY_KIB = 19_456;
    private static final int PASSES = 2;
    private static final int HASH_BYTES = 32;
    private static final Pattern PHC =
            Pattern.compile("\\$argon2id\\$v=19\\$m=(\\d+),t=(\\d+),p=1\\$([^$]+)\\$([^$]+)");

    /** Each hash takes 19 MiB, so a rush of sign-ins has to queue. */
    private static final Semaphore AT_ONCE = new Semaphore(2, true);

    private Passwords() {}

    /** The hash of the new password in a form; null if there is none. */
    static @Nullable String hashOfNew(Fields fields) {
        String password = fields.verbatim("password", LONGEST);
        if (password != null && password.strip().length() < SHORTEST) {
            fields.refuse("password", "must have at least %s characters", "muss mindestens %s Zeichen haben", SHORTEST);
        }
        return password == null ? null : hash(password);
    }

    static String hash(String password) {
        byte[] salt = HexFormat.of().parseHex(Credentials.random(16));
        Base64.Encoder base64 = Base64.getEncoder().withoutPadding();
        return "$argon2id$v=19$m=" + MEMORY_KIB + ",t=" + PASSES + ",p=1$" + base64.encodeToString(salt) + "$"
                + base64.encodeToString(derive(password, salt, MEMORY_KIB, PASSES));
    }

    /** Takes as long without a hash, so that the time does not tell whether an account exists. */
    static boolean matches(String password, @Nullable String hash) {
        Matcher parts = PHC.matcher(requireNonNullElse(hash, ""));
        if (!parts.matches()) {
            derive(password, new byte[16], MEMORY_KIB, PASSES);
            return false;
        }
        byte[] salt = Base64.getDecoder().decode(parts.group(3));
        return MessageDigest.isEqual(
                Base64.getDecoder().decode(parts.group(4)),
                derive(password, salt, Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2))));
    }

    private static byte[] derive(String password, byte[] salt, int memoryKib, int passes) {
        AT_ONCE.acquireUninterruptibly();
        try {
            Argon2BytesGenerator generator = new Argon2BytesGenerator();
            generator.init(new Argon2Parameters.Builder(Argon2Parameters.ARGON2_id)
                    .withVersion(Argon2Parameters.ARGON2_VERSION_13)
                    .withMemoryAsKB(memoryKib)
                    .withIterations(passes)
                    .withParallelism(1)
                    .withSalt(salt)
                    .build());
            byte[] hash = new byte[HASH_BYTES];
            // Keyboards differ in how they compose an umlaut.
            generator.generateBytes(
                    Normalizer.normalize(password, Normalizer.Form.NFKC).getBytes(UTF_8), hash);
            return hash;
        } finally {
            AT_ONCE.release();
        }
    }
}
