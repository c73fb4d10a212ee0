package org.bearingwatch.cli.watch;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.bearingwatch.cli.CommandFailure;
import org.bearingwatch.messaging.Codec;

/**
 * How far each file of a watched folder has been sent. Losing it loses nothing: the files are sent again.
 *
 * @param sensors what each was read from. When that changes, old lines may hold readings that were passed over
 */
record Bookmarks(List<String> sensors, Map<String, Bookmark> files) {
    private static final Codec<Bookmarks> CODEC = new Codec<>(Bookmarks.class);

    /**
     * @param checksum of the first {@code size} bytes, which tells a file that grew from one that was replaced
     * @param grown whether it has been seen to grow
     * @param finished whether an unfinished last line has been taken as it is
     */
    record Bookmark(long size, Instant modified, long checksum, long lastLine, boolean grown, boolean finished) {}

    static Bookmarks read(Path file) throws CommandFailure {
        try {
            return Files.exists(file) ? CODEC.decode(Files.readAllBytes(file)) : new Bookmarks(List.of(), Map.of());
        } catch (IOException | Codec.NewerFormatException e) {
            throw new CommandFailure(file + ": cannot be read: " + e.getMessage()
                    + ". Without it, every file is sent again, which doubles nothing.");
        }
    }

    void write(Path file) throws CommandFailure {
        try {
            Files.createDirectories(requireNonNull(file.toAbsolutePath().getParent()));
            Path next = Files.write(file.resolveSibling(file.getFileName() + ".tmp"), CODEC.encode(this));
            Files.move(next, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw new CommandFailure(file + ": cannot be written: " + e);
        }
    }
}
