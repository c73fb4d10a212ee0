package org.bearingwatch.ingest;

import com.hivemq.client.mqtt.MqttGlobalPublishFilter;
import com.hivemq.client.mqtt.datatypes.MqttQos;
import com.hivemq.client.mqtt.mqtt3.Mqtt3BlockingClient;
import com.hivemq.client.mqtt.mqtt3.Mqtt3BlockingClient.Mqtt3Publishes;
import com.hivemq.client.mqtt.mqtt3.message.publish.Mqtt3Publish;
import com.hivemq.client.mqtt.mqtt3.message.subscribe.suback.Mqtt3SubAckReturnCode;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.arc.lookup.LookupUnlessProperty;
import jakarta.inject.Singleton;
import java.nio.ByteBuffer;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.KafkaException;
import org.bearingwatch.formats.stream.StreamLimits;
import org.bearingwatch.messaging.Cluster;
import org.bearingwatch.messaging.Topics;
import org.bearingwatch.messaging.Writes;
import org.bearingwatch.runtime.LoopJob;
import org.bearingwatch.runtime.ServiceSettings;
import org.eclipse.microprofile.config.Config;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Copies MQTT messages to the readings topic, and acknowledges each only once Kafka has it. Until then the broker
 * keeps it in the session, whatever becomes of this process.
 */
@Singleton
@LookupUnlessProperty(name = "bearingwatch.mqtt-url", stringValue = "")
final class MqttJob extends LoopJob {
    private static final Logger LOG = LoggerFactory.getLogger(MqttJob.class);
    private static final int BATCH_MESSAGES = 1_000;
    private static final int BATCH_BYTES = 1 << 20;
    private static final int KEEP_ALIVE_SECONDS = 30;

    private final Cluster cluster;
    private final MqttSettings settings;
    private final MqttMessages messages;
    private final Counter acknowledged;
    private final Counter failedWrites;
    private String lastTrouble = "";

    MqttJob(ServiceSettings service, Config config, MeterRegistry registry) {
        super("mqtt");
        this.cluster = service.cluster();
        this.settings = new MqttSettings(config);
        this.messages = new MqttMessages(settings.filter(), settings.precision(), Clock.systemUTC());
        this.acknowledged = registry.counter("bearingwatch.ingest.mqtt.messages");
        this.failedWrites = registry.counter("bearingwatch.ingest.mqtt.failed.writes");
        Gauge.builder("bearingwatch.ingest.mqtt.ready", () -> isReady() ? 1 : 0).register(registry);
    }

    /** Each connection gets a new client, so that no acknowledgement can belong to an earlier one. */
    @Override
    protected void run() throws InterruptedException {
        Mqtt3BlockingClient client = settings.newClient();
        // The client acknowledges by itself whatever finds no listener, so this one outlasts the connection.
        try (Mqtt3Publishes incoming = client.publishes(MqttGlobalPublishFilter.ALL, true)) {
            KafkaProducer<String, byte[]> producer = Cluster.producer(cluster.impatientProducerSettings());
            try {
                Optional<Boolean> resumed = subscribe(client);
                while (resumed.isPresent() && isRunning() && client.getState().isConnected()) {
                    forwardBatch(incoming, producer, resumed.get());
                }
            } finally {
                client.toAsync().disconnect().exceptionally(alreadyGone -> null).join();
                producer.close(Duration.ZERO);
            }
        }
    }

    /** Whether the broker still had the session; empty if it cannot be used now. */
    private Optional<Boolean> subscribe(Mqtt3BlockingClient client) {
        try {
            boolean resumed = client.connectWith()
                    .cleanSession(false)
                    .keepAlive(KEEP_ALIVE_SECONDS)
                    .send()
                    .isSessionPresent();
            List<Mqtt3SubAckReturnCode> granted = client.subscribeWith()
                    .topicFilter(settings.filter())
                    .qos(MqttQos.AT_LEAST_ONCE)
                    .send()
                    .getReturnCodes();
            if (granted.contains(Mqtt3SubAckReturnCode.SUCCESS_MAXIMUM_QOS_0)) {
                LOG.warn("{} grants only QoS 0, so messages can be lost", settings.url());
            }
            LOG.info(
                    "Subscribed to {} at {}, in {} session",
                    settings.filter(),
                    settings.url(),
                    resumed ? "the kept" : "a new");
            lastTrouble = "";
            setReady(true);
            return Optional.of(resumed);
        } catch (RuntimeException e) {
            report("Cannot subscribe at " + settings.url() + ", and will keep trying: " + e.getMessage());
            return Optional.empty();
        }
    }

    private void forwardBatch(Mqtt3Publishes incoming, KafkaProducer<String, byte[]> producer, boolean resumed)
            throws InterruptedException {
        List<Mqtt3Publish> batch = new ArrayList<>();
        List<byte[]> records = new ArrayList<>();
        long bytes = 0;
        Optional<Mqtt3Publish> next = incoming.receive(200, TimeUnit.MILLISECONDS);
        while (next.isPresent()) {
            Mqtt3Publish message = next.get();
            byte[] payload = payload(message);
            batch.add(message);
            bytes += payload.length;
            // Each subscription brings the retained messages again. A kept session has had them.
            if (!message.isRetain() || !resumed) {
                records.addAll(messages.records(message.getTopic().toString(), payload, message.isRetain()));
            }
            boolean full = batch.size() == BATCH_MESSAGES || bytes > BATCH_BYTES;
            next = full ? Optional.empty() : incoming.receive(1, TimeUnit.MILLISECONDS);
        }
        if (!batch.isEmpty() && store(records, producer)) {
            batch.forEach(Mqtt3Publish::acknowledge);
            acknowledged.increment(batch.size());
        }
    }

    /** Of one that is too large, only as much as shows that. */
    private static byte[] payload(Mqtt3Publish message) {
        ByteBuffer whole = message.getPayload().orElseGet(() -> ByteBuffer.allocate(0));
        byte[] bytes = new byte[Math.min(whole.remaining(), StreamLimits.MESSAGE_BYTES + 1)];
        whole.get(bytes);
        return bytes;
    }

    /** Tries until Kafka has them. False if the service stops first. */
    private boolean store(List<byte[]> records, KafkaProducer<String, byte[]> producer) throws InterruptedException {
        while (isRunning()) {
            try {
                Writes.confirmed(
                        producer,
                        records.stream()
                                .map(record -> new ProducerRecord<String, byte[]>(Topics.READINGS.name(), record))
                                .toList());
                lastTrouble = "";
                setReady(true);
                return true;
            } catch (KafkaException e) {
                failedWrites.increment();
                setReady(false);
                report("MQTT messages wait for Kafka: " + e.getMessage());
                TimeUnit.MILLISECONDS.sleep(500);
            }
        }
        return false;
    }

    private void report(String trouble) {
        if (!trouble.equals(lastTrouble)) {
            LOG.error("{}", trouble);
            lastTrouble = trouble;
        }
    }
}
