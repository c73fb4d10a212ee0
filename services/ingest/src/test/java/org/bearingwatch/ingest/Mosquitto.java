package org.bearingwatch.ingest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.hivemq.client.mqtt.datatypes.MqttQos;
import com.hivemq.client.mqtt.mqtt3.Mqtt3BlockingClient;
import com.hivemq.client.mqtt.mqtt3.Mqtt3Client;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.bearingwatch.testkit.TestEnvironment;

/** A real broker that keeps its sessions on disk. Loggers publish on a plain port; the other needs TLS and a password. */
final class Mosquitto implements AutoCloseable {
    private static final String PASSWORD = "a${b}$$c";

    private final Path folder = TestEnvironment.scratch("mosquitto");
    private final int plainPort = TestEnvironment.freePort();
    private final int securePort = TestEnvironment.freePort();
    private Process process;
    private Mqtt3BlockingClient logger;

    Mosquitto() throws IOException, InterruptedException {
        String certify = "openssl req -x509 -newkey rsa:2048 -nodes -keyout key.pem -out cert.pem -subj /CN=broker"
                + " -addext subjectAltName=IP:127.0.0.1";
        assertThat(launch(certify.split(" ")).waitFor()).isZero();
        assertThat(launch("mosquitto_passwd", "-c", "-b", "passwords", "watch", PASSWORD)
                        .waitFor())
                .isZero();
        Files.writeString(folder.resolve("mosquitto.conf"), """
                user %s
                per_listener_settings false
                persistence true
                allow_anonymous true
                password_file passwords
                listener %d 127.0.0.1
                listener %d 127.0.0.1
                certfile cert.pem
                keyfile key.pem
                """.formatted(
                        System.getProperty("user.name"), plainPort, securePort));
        start();
    }

    private Process launch(String... command) throws IOException {
        return new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(
                        folder.resolve("mosquitto.log").toFile()))
                .start();
    }

    void start() throws IOException {
        // Debian puts it where only root's PATH looks.
        String debian = "/usr/sbin/mosquitto";
        process = launch(Files.exists(Path.of(debian)) ? debian : "mosquitto", "-c", "mosquitto.conf");
        logger = Mqtt3Client.builder()
                .serverHost("127.0.0.1")
                .serverPort(plainPort)
                .buildBlocking();
        await().ignoreExceptions().until(() -> logger.connect() != null);
    }

    List<String> settings() {
        return List.of(
                "bearingwatch.mqtt-url=mqtts://127.0.0.1:" + securePort,
                "bearingwatch.mqtt-ca-file=" + folder.resolve("cert.pem"),
                "bearingwatch.mqtt-user=watch",
                "bearingwatch.mqtt-password=" + PASSWORD);
    }

    void publish(String topic, String payload, boolean retained) {
        logger.publishWith()
                .topic(topic)
                .qos(MqttQos.AT_LEAST_ONCE)
                .retain(retained)
                .payload(payload.getBytes(UTF_8))
                .send();
    }

    void stop() {
        process.destroy();
        process.onExit().join();
    }

    @Override
    public void close() {
        stop();
    }
}
