package org.bearingwatch.history;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Path;
import java.util.Optional;
import org.bearingwatch.history.store.EmbeddedStore;
import org.bearingwatch.history.store.InfluxApi;
import org.bearingwatch.history.store.InfluxStore;
import org.bearingwatch.history.store.SeriesCopy;
import org.bearingwatch.history.store.SeriesStore;
import org.bearingwatch.history.store.StoreDownException;

/**
 * The part of {@code backup} and {@code restore} that knows the store, run by them as a process of its own. It prints
 * the store's identity on one line. Then {@code export} prints the series, and {@code import} reads them from its input.
 */
public final class SeriesTransfer {
    private SeriesTransfer() {}

    /** Arguments: {@code export} or {@code import}, the state folder and, if it is used, InfluxDB's address. */
    public static void main(String[] args) {
        try (SeriesStore store = args.length > 2 ? influx(URI.create(args[2])) : new EmbeddedStore(Path.of(args[1]));
                OutputStream out = new BufferedOutputStream(new FileOutputStream(FileDescriptor.out))) {
            String identity = store.open();
            boolean exports = args[0].equals("export");
            if (!exports && !store.series().isEmpty()) {
                throw new IOException("The series store is not empty. Restore needs an empty installation.");
            }
            out.write((identity + "\n").getBytes(UTF_8));
            out.flush();
            if (exports) {
                SeriesCopy.write(store, out);
            } else {
                SeriesCopy.read(System.in, store);
            }
        } catch (StoreDownException | IOException | IllegalArgumentException e) {
            System.err.println(e.getMessage());
            System.exit(2);
        }
    }

    private static SeriesStore influx(URI url) {
        return new InfluxStore(new InfluxApi(
                url, setting("DATABASE").orElse("bearingwatch"), setting("USERNAME"), setting("PASSWORD")));
    }

    private static Optional<String> setting(String name) {
        return Optional.ofNullable(System.getenv("BEARINGWATCH_INFLUX_" + name)).filter(value -> !value.isEmpty());
    }
}
