package org.bearingwatch.cli.up;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.UUID;
import org.bearingwatch.cli.CommandFailure;
import org.bearingwatch.messaging.Codec;
import org.jspecify.annotations.Nullable;

/** The folder of one installation, locked while it runs. */
final class DataDirectory implements AutoCloseable {
    static final String UNFINISHED_RESTORE = "restore.unfinished";

    private static final Codec<Identity> CODEC = new Codec<>(Identity.class);
    private static final SecureRandom RANDOM = new SecureRandom();

    private final Path root;
    private final FileChannel lock;
    private Identity identity;

    /** The administrator's token itself is never stored. */
    record Identity(
            String instance, String serviceToken, @Nullable String adminTokenSha256) {}

    private DataDirectory(Path root, FileChannel lock, Identity identity) {
        this.root = root;
        this.lock = lock;
        this.identity = identity;
    }

    static DataDirectory open(Path path) throws CommandFailure {
        Path root = path.toAbsolutePath().normalize();
        try {
            Files.createDirectories(root.resolve("logs"));
            FileChannel lock =
                    FileChannel.open(root.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (lock.tryLock() == null) {
                lock.close();
                throw new CommandFailure(
                        "Another Bearingwatch is using " + root + ". Stop it, or choose another --data.");
            }
            if (Files.exists(root.resolve(UNFINISHED_RESTORE))) {
                lock.close();
                throw new CommandFailure("A restore into " + root + " did not finish. Empty it, and restore again.");
            }
            Path file = root.resolve("installation.json");
            Identity identity = Files.exists(file)
                    ? CODEC.decode(Files.readAllBytes(file))
                    : new Identity(UUID.randomUUID().toString(), newToken(), null);
            DataDirectory directory = new DataDirectory(root, lock, identity);
            directory.save();
            return directory;
        } catch (IOException | Codec.NewerFormatException e) {
            throw new CommandFailure("Cannot use " + root + " for data (--data): " + e);
        }
    }

    static String newToken() {
        byte[] bytes = new byte[20];
        RANDOM.nextBytes(bytes);
        return HexFormat.of().formatHex(bytes);
    }

    Path root() {
        return root;
    }

    Identity identity() {
        return identity;
    }

    void rememberAdminToken(String sha256) throws IOException {
        identity = new Identity(identity.instance(), identity.serviceToken(), sha256);
        save();
    }

    /** A temporary file is readable by its owner only, and the move keeps that. */
    private void save() throws IOException {
        Path draft = Files.write(Files.createTempFile(root, "installation", ".tmp"), CODEC.encode(identity));
        Files.move(draft, root.resolve("installation.json"), StandardCopyOption.ATOMIC_MOVE);
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }
}
