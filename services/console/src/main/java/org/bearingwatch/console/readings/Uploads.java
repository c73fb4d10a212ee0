package org.bearingwatch.console.readings;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.stream.Stream;
import org.apache.kafka.common.KafkaException;
import org.bearingwatch.console.Problem;
import org.bearingwatch.console.state.KafkaWatch;
import org.bearingwatch.formats.table.DataFileException;
import org.bearingwatch.formats.table.DataFiles;
import org.bearingwatch.formats.table.Progress;
import org.bearingwatch.formats.table.ReadOptions;
import org.bearingwatch.model.Json;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.model.reading.Reading;
import org.bearingwatch.model.report.Text;
import org.bearingwatch.model.wording.Quantities;
import org.bearingwatch.runtime.ServiceSettings;

/** Reads uploaded files, and unless it is a preview sends their readings, merged by time. */
@Singleton
final class Uploads {
    private static final int AT_ONCE = 4;
    private static final int READINGS_A_RECORD = 5_000;

    private final Semaphore places = new Semaphore(AT_ONCE);
    private final Reception reception;
    private final BackfillPace pace;
    private final KafkaWatch kafka;
    private final Clock clock;
    private final Path folder;

    interface Source {
        void fill(Spool spool) throws IOException;
    }

    Uploads(Reception reception, BackfillPace pace, KafkaWatch kafka, Clock clock, ServiceSettings settings)
            throws IOException {
        this.reception = reception;
        this.pace = pace;
        this.kafka = kafka;
        this.clock = clock;
        this.folder = settings.stateDirectory().resolve("uploads");
        if (Files.isDirectory(folder)) {
            // What a killed console left.
            try (Stream<Path> leftovers = Files.list(folder)) {
                for (Path file : leftovers.toList()) {
                    Files.delete(file);
                }
            }
        }
    }

    Upload take(Bridge bridge, UploadOptions options, Source source) throws IOException, DataFileException {
        ReadOptions choices = options.forReading();
        boolean importing = !options.isPreview();
        if (importing) {
            kafka.requireAnswering();
        }
        if (!places.tryAcquire()) {
            throw new Problem(
                    503,
                    Text.of(
                            "%s uploads are running already. Try again in a moment.",
                            "Es laufen schon %s Uploads. Versuchen Sie es gleich noch einmal.", AT_ONCE));
        }
        try (Spool spool = new Spool(Files.createDirectories(folder))) {
            source.fill(spool);
            try (DataFiles data = DataFiles.read(bridge, spool.files(), choices, clock.instant(), Progress.NONE)) {
                Upload upload = Upload.of(bridge, data, importing);
                if (importing) {
                    data.rewind();
                    send(data);
                }
                return upload;
            }
        } finally {
            places.release();
        }
    }

    private void send(DataFiles data) throws IOException {
        long sent = 0;
        while (data.hasNext()) {
            List<Reading> batch = new ArrayList<>();
            while (data.hasNext() && batch.size() < READINGS_A_RECORD) {
                batch.add(data.next());
            }
            try {
                reception.write(
                        List.of(Json.mapper().writeValueAsBytes(batch)),
                        batch.size(),
                        pace.countOf(batch.size(), data.size()));
            } catch (KafkaException | Problem e) {
                throw new Problem(
                        503,
                        Text.of(
                                "Kafka stopped answering after %s of %s readings. Importing again is safe: nothing is doubled.",
                                "Kafka antwortet nach %s von %s Messwerten nicht mehr. Ein erneuter Import verdoppelt nichts.",
                                Quantities.whole(sent),
                                Quantities.whole(data.size())));
            }
            sent += batch.size();
        }
    }
}
