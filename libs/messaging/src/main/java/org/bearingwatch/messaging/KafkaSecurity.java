package org.bearingwatch.messaging;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.kafka.clients.CommonClientConfigs;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.config.SaslConfigs;
import org.apache.kafka.common.config.types.Password;
import org.apache.kafka.common.security.JaasContext;

/** The TLS and SASL settings in a Kafka client properties file. No message quotes the file, as any word may be secret. */
final class KafkaSecurity {
    private static final Pattern TAKEN = Pattern.compile("(security|ssl|sasl)\\..*");
    private static final Set<String> PROTOCOLS = Set.of("PLAINTEXT", "SSL", "SASL_PLAINTEXT", "SASL_SSL");

    private final Path file;
    private final Properties settings = new Properties();

    /** @throws KafkaException if the file cannot be used */
    KafkaSecurity(Path file) {
        this.file = file.toAbsolutePath();
        Properties all = new Properties();
        String text;
        try {
            // The encoding in which Kafka's own tools read it.
            text = Files.readString(file, ISO_8859_1);
            all.load(new StringReader(text));
        } catch (IOException | IllegalArgumentException e) {
            throw mistake("cannot be read as a properties file (" + e.getClass().getSimpleName() + ")");
        }
        for (String name : all.stringPropertyNames()) {
            if (!ProducerConfig.configNames().contains(name)
                    && !ConsumerConfig.configNames().contains(name)) {
                long line = text.lines()
                                .takeWhile(each -> !each.strip().startsWith(name))
                                .count()
                        + 1;
                throw mistake("line " + line + " is not a setting of Kafka's clients");
            }
            // Any other setting could undo a guarantee, as acks or isolation.level would.
            if (TAKEN.matcher(name).matches()) {
                String value = all.getProperty(name).strip();
                settings.put(
                        name,
                        name.endsWith("store.location")
                                ? this.file.resolveSibling(value).toString()
                                : value);
            }
        }
        requireProtocol();
        requireWellFormedLogin();
    }

    /** Kafka would fall back to plain text without a word. */
    private void requireProtocol() {
        String protocol = settings.getProperty(CommonClientConfigs.SECURITY_PROTOCOL_CONFIG, "");
        if (!PROTOCOLS.contains(protocol.toUpperCase(Locale.ROOT))) {
            throw mistake("security.protocol must be SASL_SSL, SSL, SASL_PLAINTEXT or PLAINTEXT");
        }
    }

    /** Kafka's own complaint quotes the word at which it stumbled, which is often a part of the password. */
    private void requireWellFormedLogin() {
        String login = settings.getProperty(SaslConfigs.SASL_JAAS_CONFIG);
        try {
            if (login != null) {
                JaasContext.loadClientContext(Map.of(SaslConfigs.SASL_JAAS_CONFIG, new Password(login)));
            }
        } catch (IllegalArgumentException | KafkaException e) {
            throw mistake("sasl.jaas.config must look like: LOGIN_MODULE required username=\"...\" password=\"...\";");
        }
    }

    private KafkaException mistake(String what) {
        return new KafkaException(file + " (" + Cluster.CONFIG_VARIABLE + "): " + what);
    }

    Path file() {
        return file;
    }

    void addTo(Properties client) {
        client.putAll(settings);
    }
}
