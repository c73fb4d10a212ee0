package org.bearingwatch.cli.up;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;

/** A child's output on disk: the current file and the one before it. */
record LogFile(Path path) {
    private static final long LARGEST_BYTES = 10 << 20;
    private static final int TAIL_LINES = 15;

    /** Copies until the stream ends. It reads on when the disk is full, since a blocked pipe would stall the child. */
    void drain(InputStream output) {
        byte[] buffer = new byte[16 << 10];
        try {
            for (int count = output.read(buffer); count >= 0; count = output.read(buffer)) {
                append(Arrays.copyOf(buffer, count));
            }
        } catch (IOException closed) {
            // The child has gone.
        }
    }

    private void append(byte[] bytes) {
        try {
            Files.write(path, bytes, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
            if (Files.size(path) > LARGEST_BYTES) {
                Files.move(path, path.resolveSibling(path.getFileName() + ".1"), StandardCopyOption.REPLACE_EXISTING);
            }
        } catch (IOException unwritable) {
            // Monitoring matters more than its log.
        }
    }

    /** The last messages, without stack frames. */
    String tail() {
        try {
            List<String> lines = new String(Files.readAllBytes(path), UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("\t") && !line.isBlank())
                    .toList();
            return "The end of " + path + ":\n"
                    + String.join("\n", lines.subList(Math.max(0, lines.size() - TAIL_LINES), lines.size()));
        } catch (IOException e) {
            return "It wrote no log.";
        }
    }
}
