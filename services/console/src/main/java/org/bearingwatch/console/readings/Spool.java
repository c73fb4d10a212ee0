package org.bearingwatch.console.readings;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.bearingwatch.console.Problem;
import org.bearingwatch.console.api.Bodies;
import org.bearingwatch.formats.table.DataFile;
import org.bearingwatch.formats.text.Messages;
import org.bearingwatch.model.report.Text;

/** The files of one upload, on disk for as long as its request lasts. Their names never reach the file system. */
final class Spool implements AutoCloseable {
    private static final int MOST_FILES = 2_000;
    private static final int LONGEST_HEADING = 4_096;
    private static final Pattern HEADING = Pattern.compile("\\d{1,12} ([^%]|%\\p{XDigit}{2})++");

    private final Path folder;
    private final List<DataFile> files = new ArrayList<>();
    private long room = Bodies.MAX_UPLOAD_BYTES;

    Spool(Path folder) {
        this.folder = folder;
    }

    List<DataFile> files() {
        return files;
    }

    /** Takes the rest of the stream as one file. */
    void add(String name, InputStream content) throws IOException {
        copy(name, content, Long.MAX_VALUE);
    }

    /** Takes what the upload page sends: for each file a line with its size and URL-encoded name, then its bytes. */
    void addFramed(InputStream body) throws IOException {
        for (String heading = heading(body); !heading.isEmpty(); heading = heading(body)) {
            if (!HEADING.matcher(heading).matches()) {
                throw Problem.badRequest("The body is not what the upload page sends.");
            }
            String[] parts = heading.split(" ", 2);
            long size = Long.parseLong(parts[0]);
            if (copy(URLDecoder.decode(parts[1], UTF_8), body, size) < size) {
                throw Problem.badRequest("The body breaks off.");
            }
        }
    }

    private static String heading(InputStream body) throws IOException {
        StringBuilder heading = new StringBuilder();
        for (int next = body.read();
                next >= 0 && next != '\n' && heading.length() < LONGEST_HEADING;
                next = body.read()) {
            heading.append((char) next);
        }
        return heading.toString();
    }

    private long copy(String name, InputStream content, long most) throws IOException {
        if (files.size() == MOST_FILES) {
            throw new Problem(
                    413,
                    Text.of("An upload takes at most %s files.", "Ein Upload fasst höchstens %s Dateien.", MOST_FILES));
        }
        Path path = Files.createTempFile(folder, "upload", null);
        files.add(DataFile.named(path, Messages.printable(name)));
        byte[] buffer = new byte[64 << 10];
        long copied = 0;
        try (OutputStream out = Files.newOutputStream(path)) {
            int count;
            while ((count = content.readNBytes(buffer, 0, (int) Math.min(buffer.length, most - copied))) > 0) {
                copied += count;
                room -= count;
                if (room < 0) {
                    throw Bodies.tooLarge(Bodies.MAX_UPLOAD_BYTES);
                }
                out.write(buffer, 0, count);
            }
        }
        return copied;
    }

    @Override
    public void close() throws IOException {
        for (DataFile file : files) {
            Files.deleteIfExists(file.path());
        }
    }
}
