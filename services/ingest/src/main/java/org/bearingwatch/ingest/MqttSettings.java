package org.bearingwatch.ingest;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.hivemq.client.mqtt.datatypes.MqttTopicFilter;
import com.hivemq.client.mqtt.mqtt3.Mqtt3BlockingClient;
import com.hivemq.client.mqtt.mqtt3.Mqtt3Client;
import com.hivemq.client.mqtt.mqtt3.Mqtt3ClientBuilder;
import io.smallrye.config.Expressions;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.net.ssl.TrustManagerFactory;
import org.bearingwatch.formats.stream.Precision;
import org.eclipse.microprofile.config.Config;

/** The {@code BEARINGWATCH_MQTT_*} settings. A wrong one stops the service at its start. */
final class MqttSettings {
    private static final Pattern URL =
            Pattern.compile("(mqtts?|tcp|ssl)://([\\w.-]+|\\[[\\p{XDigit}:.]+])(?::(\\d{1,5}))?/?");

    private final Config config;
    private final String url;
    private final MqttTopicFilter filter;
    private final Precision precision;
    private final Mqtt3ClientBuilder clients;

    MqttSettings(Config config) {
        this.config = config;
        this.url = setting("url").orElse("");
        this.precision = Precision.named(setting("precision").orElse(null))
                .orElseThrow(() -> wrong("PRECISION must be " + Precision.SPELLINGS));
        try {
            this.filter = MqttTopicFilter.of(setting("topic").orElse("bearingwatch/#"));
        } catch (IllegalArgumentException e) {
            throw wrong("TOPIC is no topic filter: " + e.getMessage());
        }
        this.clients = withCredentials(server().identifier(clientId()));
    }

    private Optional<String> setting(String name) {
        return config.getOptionalValue("bearingwatch.mqtt-" + name, String.class);
    }

    /** The broker keeps the session under this name, so it must be the same after a restart. */
    private String clientId() {
        return setting("client-id")
                .orElseGet(() -> "bearingwatch-"
                        + config.getOptionalValue("bearingwatch.instance", String.class)
                                .orElse("ingest"));
    }

    private Mqtt3ClientBuilder server() {
        Matcher parts = URL.matcher(url);
        if (!parts.matches()) {
            throw wrong("URL must be like mqtt://host:1883 or mqtts://host:8883, with no password or path");
        }
        boolean secure = Set.of("mqtts", "ssl").contains(parts.group(1));
        int usualPort = secure ? 8883 : 1883;
        Mqtt3ClientBuilder server = Mqtt3Client.builder()
                .serverHost(parts.group(2))
                .serverPort(parts.group(3) == null ? usualPort : Integer.parseInt(parts.group(3)));
        TrustManagerFactory trust =
                setting("ca-file").map(MqttSettings::trusting).orElse(null);
        if (trust != null && !secure) {
            throw wrong("CA_FILE is set, but the URL does not begin with mqtts://");
        }
        return secure ? server.sslConfig().trustManagerFactory(trust).applySslConfig() : server;
    }

    private Mqtt3ClientBuilder withCredentials(Mqtt3ClientBuilder server) {
        // Raw, because a password may hold what the configuration would take for an expression.
        String password =
                Expressions.withoutExpansion(() -> setting("password")).orElse("");
        String user = setting("user").orElse(null);
        return user == null
                ? server
                : server.simpleAuth()
                        .username(user)
                        .password(password.getBytes(UTF_8))
                        .applySimpleAuth();
    }

    private static TrustManagerFactory trusting(String file) {
        try (InputStream pem = Files.newInputStream(Path.of(file))) {
            KeyStore authorities = KeyStore.getInstance(KeyStore.getDefaultType());
            authorities.load(null, null);
            for (Certificate certificate :
                    CertificateFactory.getInstance("X.509").generateCertificates(pem)) {
                authorities.setCertificateEntry("authority-" + authorities.size(), certificate);
            }
            TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
            trust.init(authorities);
            return trust;
        } catch (IOException | GeneralSecurityException e) {
            throw wrong("CA_FILE must be the absolute path of certificates in PEM: " + e);
        }
    }

    private static IllegalArgumentException wrong(String what) {
        return new IllegalArgumentException("BEARINGWATCH_MQTT_" + what + ".");
    }

    Mqtt3BlockingClient newClient() {
        return clients.buildBlocking();
    }

    String url() {
        return url;
    }

    MqttTopicFilter filter() {
        return filter;
    }

    Precision precision() {
        return precision;
    }
}
