package org.bearingwatch.alerting;

import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.configuration.ConfigurationException;
import jakarta.enterprise.inject.Disposes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import org.bearingwatch.alerting.channel.Channels;
import org.bearingwatch.alerting.channel.Smtp;
import org.bearingwatch.alerting.delivery.DeliveryTopology;
import org.bearingwatch.alerting.delivery.Transport;
import org.bearingwatch.alerting.life.LifeTopology;
import org.bearingwatch.alerting.message.ConsoleLinks;
import org.bearingwatch.alerting.plumbing.RoutingSource;
import org.bearingwatch.model.delivery.Targets;
import org.bearingwatch.runtime.Job;
import org.bearingwatch.runtime.ServiceSettings;
import org.bearingwatch.runtime.StreamsJob;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Builds the service from its settings; {@code docs/alerting.md} lists them. */
@Singleton
final class Wiring {
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    @Produces
    @Singleton
    Job life(RoutingSource routing, ServiceSettings settings, MeterRegistry metrics) {
        return new StreamsJob("alerting", LifeTopology.build(routing, metrics), settings, metrics);
    }

    @Produces
    @Singleton
    Job delivery(RoutingSource routing, Transport transport, ServiceSettings settings, MeterRegistry metrics) {
        return new StreamsJob("delivery", DeliveryTopology.build(routing, transport, metrics), settings, metrics);
    }

    @Produces
    @Singleton
    Channels channels(
            @ConfigProperty(name = "bearingwatch.public-url") String publicUrl,
            @ConfigProperty(name = "bearingwatch.smtp.host") Optional<String> host,
            @ConfigProperty(name = "bearingwatch.smtp.port") Optional<Integer> port,
            @ConfigProperty(name = "bearingwatch.smtp.security") Optional<Smtp.Security> security,
            @ConfigProperty(name = "bearingwatch.smtp.user") Optional<String> user,
            @ConfigProperty(name = "bearingwatch.smtp.password") Optional<String> password,
            @ConfigProperty(name = "bearingwatch.smtp.from") Optional<String> from) {
        Targets.objection(publicUrl).ifPresent(objection -> {
            throw new ConfigurationException("BEARINGWATCH_PUBLIC_URL " + objection + ".");
        });
        Smtp smtp = host.map(name -> {
                    Smtp.Security chosen = security.orElseGet(() -> Smtp.Security.usualFor(name, port.orElse(0)));
                    return new Smtp(
                            name,
                            port.orElse(chosen.usualPort()),
                            chosen,
                            user.orElse(null),
                            password.orElse(null),
                            from.orElse("bearingwatch@localhost"));
                })
                .orElse(null);
        return new Channels(new ConsoleLinks(publicUrl), smtp, PATIENCE);
    }

    void close(@Disposes Channels channels) {
        channels.close();
    }
}
