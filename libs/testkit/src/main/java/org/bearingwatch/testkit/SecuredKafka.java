package org.bearingwatch.testkit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The embedded broker with two more listeners: SASL over TLS, and TLS that demands a client's certificate. */
public final class SecuredKafka implements AutoCloseable {
    public static final String USER = "bearingwatch";
    public static final String PASSWORD = "hush-Kafka-0451";

    /** For a client of {@link #saslServers}. */
    public static final String PLAIN_LOGIN = """
            security.protocol=SASL_SSL
            ssl.truststore.type=PEM
            ssl.truststore.location=certificate.pem
            sasl.mechanism=PLAIN
            sasl.jaas.config=org.apache.kafka.common.security.plain.PlainLoginModule required \\
              username="%s" password="%s";
            """.formatted(USER, PASSWORD);

    private static final String BROKER = """
            listeners=PLAINTEXT://127.0.0.1:%1$d,CONTROLLER://127.0.0.1:%2$d,SASL_SSL://%3$s,SSL://%4$s
            advertised.listeners=PLAINTEXT://127.0.0.1:%1$d,SASL_SSL://%3$s,SSL://%4$s
            listener.security.protocol.map=PLAINTEXT:PLAINTEXT,CONTROLLER:PLAINTEXT,SASL_SSL:SASL_SSL,SSL:SSL
            ssl.keystore.type=PEM
            ssl.keystore.location=%5$s/identity.pem
            ssl.truststore.type=PEM
            ssl.truststore.location=%5$s/certificate.pem
            listener.name.ssl.ssl.client.auth=required
            sasl.enabled.mechanisms=PLAIN,SCRAM-SHA-512
            listener.name.sasl_ssl.plain.sasl.jaas.config=\\
              org.apache.kafka.common.security.plain.PlainLoginModule required user_%6$s="%7$s";
            listener.name.sasl_ssl.scram-sha-512.sasl.jaas.config=\\
              org.apache.kafka.common.security.scram.ScramLoginModule required;
            """;

    private final Path folder = TestEnvironment.scratch("secured-kafka");
    private final String saslServers = "127.0.0.1:" + TestEnvironment.freePort();
    private final String certificateServers = "127.0.0.1:" + TestEnvironment.freePort();
    private final TestKafka kafka;

    /** @param defaults more lines for the broker's settings */
    public SecuredKafka(String defaults) throws IOException {
        makeCertificate();
        int port = TestEnvironment.freePort();
        int controllerPort = TestEnvironment.freePort();
        String settings =
                BROKER.formatted(port, controllerPort, saslServers, certificateServers, folder, USER, PASSWORD);
        kafka = TestKafka.childProcess(folder, port, controllerPort, settings + defaults);
    }

    /** One self-signed certificate serves as the broker's, the client's and the authority's. */
    private void makeCertificate() throws IOException {
        TestEnvironment.run(new ProcessBuilder(
                        "openssl",
                        "req",
                        "-x509",
                        "-nodes",
                        "-days",
                        "2",
                        "-subj",
                        "/CN=test",
                        "-newkey",
                        "ec",
                        "-pkeyopt",
                        "ec_paramgen_curve:P-256",
                        "-addext",
                        "subjectAltName=IP:127.0.0.1",
                        "-keyout",
                        "key.pem",
                        "-out",
                        "certificate.pem")
                .directory(folder.toFile()));
        Files.writeString(
                folder.resolve("identity.pem"),
                Files.readString(folder.resolve("key.pem")) + Files.readString(folder.resolve("certificate.pem")));
    }

    /** The listener without TLS or SASL, for the test's own use. A client of another listener never learns of it. */
    public String openServers() {
        return kafka.servers();
    }

    public String saslServers() {
        return saslServers;
    }

    public String certificateServers() {
        return certificateServers;
    }

    /** Writes a client's settings beside {@code certificate.pem} and {@code identity.pem}, which has the key too. */
    public Path clientFile(String settings) throws IOException {
        return Files.writeString(Files.createTempFile(folder, "client", ".properties"), settings);
    }

    @Override
    public void close() {
        kafka.close();
    }
}
