package org.bearingwatch.cli.backup;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.bearingwatch.cli.CommandFailure;
import org.bearingwatch.messaging.Codec;

/** A backup that has been read to its end and found whole. */
final class Archive implements AutoCloseable {
    private final ZipFile zip;
    private final Manifest manifest;

    private Archive(ZipFile zip) throws IOException {
        this.zip = zip;
        try {
            verify(Manifest.ENTRY);
            try (InputStream in = read(Manifest.ENTRY)) {
                manifest = Manifest.CODEC.decode(in.readAllBytes());
            }
            if (manifest.topics() == null || manifest.positions() == null || manifest.files() == null) {
                throw new ZipException(Manifest.ENTRY + " is incomplete");
            }
            for (String entry : manifest.entries()) {
                verify(entry);
            }
        } catch (IOException | RuntimeException e) {
            zip.close();
            throw e;
        }
    }

    static Archive open(Path file) throws CommandFailure {
        if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
            throw new CommandFailure(file + ": no such file, or it may not be read.");
        }
        try {
            return new Archive(new ZipFile(file.toFile()));
        } catch (Codec.NewerFormatException e) {
            throw new CommandFailure(file + " is from a newer release. " + e.getMessage());
        } catch (IOException e) {
            throw new CommandFailure("%s is damaged, cut short or not a backup (%s). Nothing was changed."
                    .formatted(file, e.getMessage()));
        }
    }

    /** {@link ZipFile} does not compare the checksums itself. */
    private void verify(String name) throws IOException {
        try (CheckedInputStream in = new CheckedInputStream(read(name), new CRC32())) {
            in.transferTo(OutputStream.nullOutputStream());
            if (in.getChecksum().getValue() != zip.getEntry(name).getCrc()) {
                throw new ZipException("wrong checksum of " + name);
            }
        }
    }

    Manifest manifest() {
        return manifest;
    }

    InputStream read(String name) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw new ZipException(name + " is missing");
        }
        return new BufferedInputStream(zip.getInputStream(entry));
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
