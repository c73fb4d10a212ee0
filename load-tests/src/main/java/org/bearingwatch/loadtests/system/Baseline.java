package org.bearingwatch.loadtests.system;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Properties;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.KafkaStreams;
import org.apache.kafka.streams.StreamsBuilder;
import org.apache.kafka.streams.StreamsConfig;
import org.apache.kafka.streams.kstream.Consumed;
import org.apache.kafka.streams.kstream.Produced;
import org.apache.kafka.streams.processor.api.Processor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.state.KeyValueStore;
import org.apache.kafka.streams.state.Stores;
import org.bearingwatch.messaging.Cluster;
import org.bearingwatch.model.Json;
import org.bearingwatch.testkit.TestInflux;
import org.jspecify.annotations.Nullable;

/**
 * What a team would write instead: one exactly-once Streams application with a threshold and each sensor's state in a
 * cached RocksDB store, and a consumer that writes the values to InfluxDB in batches. It prints its counts as they change.
 */
public final class Baseline {
    static final String INPUT = "baseline.readings";
    static final String ALERTS = "baseline.alerts";

    private static final double THRESHOLD = 100;
    private static final int POINTS_A_WRITE = 5000;
    private static final AtomicLong ASSESSED = new AtomicLong();
    private static final AtomicLong STORED = new AtomicLong();

    private Baseline() {}

    record Reading(String bridge, String sensor, String time, double value) {
        static Reading of(byte[] json) {
            try {
                return Json.mapper().readValue(json, Reading.class);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        long millis() {
            return Instant.parse(time).toEpochMilli();
        }
    }

    private static final class Threshold implements Processor<String, byte[], String, byte[]> {
        private @Nullable ProcessorContext<String, byte[]> context;
        private @Nullable KeyValueStore<String, byte[]> sensors;

        @Override
        public void init(ProcessorContext<String, byte[]> given) {
            context = given;
            sensors = given.getStateStore("sensors");
        }

        @Override
        public void process(Record<String, byte[]> record) {
            Reading reading = Reading.of(record.value());
            String key = reading.bridge() + "/" + reading.sensor();
            byte[] last = requireNonNull(sensors).get(key);
            if (Math.abs(reading.value()) > THRESHOLD
                    && (last == null || Math.abs(ByteBuffer.wrap(last).getDouble()) <= THRESHOLD)) {
                requireNonNull(context).forward(record);
            }
            requireNonNull(sensors)
                    .put(
                            key,
                            ByteBuffer.allocate(16)
                                    .putDouble(reading.value())
                                    .putLong(reading.millis())
                                    .array());
            ASSESSED.incrementAndGet();
        }
    }

    /** Arguments: Kafka, InfluxDB and a folder for the state. */
    public static void main(String[] args) throws InterruptedException, ExecutionException {
        Cluster cluster = new Cluster(args[0]);
        StreamsBuilder builder = new StreamsBuilder();
        builder.addStateStore(Stores.keyValueStoreBuilder(
                        Stores.persistentKeyValueStore("sensors"), Serdes.String(), Serdes.ByteArray())
                .withCachingEnabled());
        builder.stream(INPUT, Consumed.with(Serdes.String(), Serdes.ByteArray()))
                .process(Threshold::new, "sensors")
                .to(ALERTS, Produced.with(Serdes.String(), Serdes.ByteArray()));
        Properties settings = cluster.producerSettings();
        settings.put(StreamsConfig.APPLICATION_ID_CONFIG, "baseline");
        settings.put(StreamsConfig.PROCESSING_GUARANTEE_CONFIG, StreamsConfig.EXACTLY_ONCE_V2);
        settings.put(
                StreamsConfig.NUM_STREAM_THREADS_CONFIG, Runtime.getRuntime().availableProcessors());
        settings.put(StreamsConfig.STATE_DIR_CONFIG, args[2]);
        new KafkaStreams(builder.build(), settings).start();
        Future<?> writer = Executors.newSingleThreadExecutor().submit(() -> {
            write(cluster, TestInflux.at(args[1]));
            return true;
        });
        for (long shown = -1; !writer.isDone(); LiveLoad.pauseUntil(System.currentTimeMillis() + 50)) {
            long done = Math.min(ASSESSED.get(), STORED.get());
            if (done != shown) {
                System.out.println("done " + done);
                shown = done;
            }
        }
        writer.get();
    }

    private static void write(Cluster cluster, TestInflux influx) throws IOException, InterruptedException {
        Properties settings = cluster.consumerSettings("baseline-writer", "only");
        settings.put(ConsumerConfig.MAX_POLL_RECORDS_CONFIG, POINTS_A_WRITE);
        try (KafkaConsumer<String, byte[]> consumer = Cluster.consumer(settings)) {
            consumer.subscribe(List.of(INPUT));
            while (true) {
                ConsumerRecords<String, byte[]> records = consumer.poll(Duration.ofMillis(100));
                StringBuilder lines = new StringBuilder();
                for (ConsumerRecord<String, byte[]> record : records) {
                    Reading reading = Reading.of(record.value());
                    lines.append("readings,bridge=" + reading.bridge() + ",sensor=" + reading.sensor() + " value="
                            + reading.value() + " " + reading.millis() + "\n");
                }
                if (!records.isEmpty()) {
                    influx.write(Installation.DATABASE, lines.toString());
                    consumer.commitSync(records.nextOffsets());
                    STORED.addAndGet(records.count());
                }
            }
        }
    }
}
