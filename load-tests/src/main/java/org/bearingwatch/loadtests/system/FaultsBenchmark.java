package org.bearingwatch.loadtests.system;

import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import org.awaitility.core.ConditionTimeoutException;
import org.bearingwatch.detection.BridgeMonitor;
import org.bearingwatch.loadtests.ServiceProcess;
import org.bearingwatch.model.Json;
import org.bearingwatch.testkit.Server;

/** Kills, wipes and adds processes under live load while bearings slide, and counts what is lost or doubled. */
public final class FaultsBenchmark {
    private static final List<String> SERVICES =
            List.of("history", "ingest", "monitor", "alerting", "reassessment", "console");
    private static final long BETWEEN_SLIDES_MS = 1500;

    private final Installation system;
    private final int bridges;
    private final LiveLoad load;
    private int slid;
    private final List<String> faults = new ArrayList<>();

    /** @param lost of all kinds together; likewise {@code duplicated} */
    record Result(
            String benchmark,
            int bridges,
            List<String> faults,
            Map<String, Tally> counts,
            long lost,
            long duplicated) {}

    private FaultsBenchmark(Installation system, int bridges, LiveLoad load) {
        this.load = load;
        this.system = system;
        this.bridges = bridges;
    }

    /** Arguments: bridges, and {@code at-once} or {@code in-turn}. Exits with 1 if anything was lost or doubled. */
    public static void main(String[] args) throws Exception {
        Result result = run(Integer.parseInt(args[0]), args[1].equals("at-once"));
        System.out.println(Json.mapper().writeValueAsString(result));
        System.exit(result.lost() + result.duplicated() == 0 ? 0 : 1);
    }

    /** @param atOnce whether the faults come together, which is quick, or one after the other */
    private static Result run(int bridges, boolean atOnce) throws Exception {
        ScheduledExecutorService slider = Executors.newSingleThreadScheduledExecutor();
        try (Installation system = new Installation("faults");
                Webhook webhook = new Webhook()) {
            Loggers loggers = new Loggers(bridges, system.folder, false);
            IntFunction<BridgeMonitor> before =
                    loggers.register(system.cluster, Duration.ofDays(40), System.currentTimeMillis());
            system.start(bridges, SERVICES.toArray(String[]::new));
            system.route(webhook.url());
            try (LiveLoad load = new LiveLoad(system.cluster, loggers)) {
                FaultsBenchmark benchmark = new FaultsBenchmark(system, bridges, load);
                Future<?> sliding = slider.scheduleAtFixedRate(
                        () -> benchmark.slideUpTo(bridges / 2), 0, BETWEEN_SLIDES_MS, TimeUnit.MILLISECONDS);
                system.service("alerting")
                        .server()
                        .awaitUntil(
                                "the first message", () -> !webhook.arrivals().isEmpty());
                if (atOnce) {
                    benchmark.allAtOnce();
                } else {
                    benchmark.oneByOne();
                }
                sliding.cancel(false);
                load.stop();
                if (load.acknowledged() != (long) load.rounds() * bridges * Loggers.SENSORS) {
                    throw new IllegalStateException("Kafka did not acknowledge every reading");
                }
                return benchmark.count(new Audit(system, loggers, load, before), webhook);
            }
        } finally {
            slider.shutdownNow();
        }
    }

    private synchronized void slideUpTo(int most) {
        if (slid < most) {
            load.slide(slid++);
        }
    }

    private void note(String fault) {
        System.err.println(Instant.now() + " " + fault);
        faults.add(fault);
    }

    private void oneByOne() {
        note("stop InfluxDB for a minute");
        system.influx.server().close();
        CompletableFuture<Void> back = CompletableFuture.runAsync(
                system.influx.server()::start, CompletableFuture.delayedExecutor(1, TimeUnit.MINUTES));
        for (String name : List.of("ingest", "monitor", "alerting", "reassessment", "console")) {
            crash(List.of(name), false);
        }
        back.join();
        system.service("history").awaitReady();
        crash(List.of("history"), false);
        note("kill the broker");
        system.kafka.server().close();
        system.kafka.server().start();
        system.kafka.awaitAnswer();
        SERVICES.forEach(name -> system.service(name).awaitReady());
        crash(List.of("monitor", "console"), true);
        scaleOutAndIn();
    }

    private void allAtOnce() {
        note("kill the broker and InfluxDB");
        List<Server> servers = List.of(system.kafka.server(), system.influx.server());
        servers.forEach(Server::close);
        SERVICES.forEach(name -> system.service(name).close());
        servers.forEach(Server::start);
        system.kafka.awaitAnswer();
        crash(SERVICES, true);
        scaleOutAndIn();
    }

    private void crash(List<String> names, boolean wipe) {
        note((wipe ? "kill and wipe " : "kill ") + String.join(", ", names));
        for (String name : names) {
            ServiceProcess service = system.service(name);
            service.close();
            if (wipe) {
                Installation.delete(service.stateDirectory());
            }
            service.server().start();
        }
        names.forEach(name -> system.service(name).awaitReady());
    }

    /** Each is killed only once it has taken over some of the work. */
    private void scaleOutAndIn() {
        note("add and kill a second monitor and a second alerting");
        try (ServiceProcess monitor = system.instance("monitor", bridges, "second");
                ServiceProcess alerting = system.instance("alerting", bridges, "second")) {
            monitor.server()
                    .awaitUntil(
                            "work for the second monitor",
                            () -> monitor.counter("bearingwatch_monitor_readings_total") > 0);
            alerting.awaitReady();
            alerting.server().awaitUntil("work for the second alerting", () -> {
                slideUpTo(bridges);
                LiveLoad.pauseUntil(System.currentTimeMillis() + BETWEEN_SLIDES_MS);
                return alerting.counter("bearingwatch_alerting_published_total") > 0;
            });
        }
    }

    /** What is still missing after the wait is lost. */
    private Result count(Audit audit, Webhook webhook) throws Exception {
        Map<String, Callable<Tally>> tallies = new LinkedHashMap<>();
        tallies.put("alerts", audit::alerts);
        tallies.put("alertsShown", audit::shown);
        tallies.put("readingsStored", audit::stored);
        tallies.put("readings", audit::readings);
        tallies.put("reports", audit::reports);
        tallies.put("notifications", () -> audit.notifications(webhook));
        Map<String, Tally> counts = new LinkedHashMap<>();
        for (Map.Entry<String, Callable<Tally>> tally : tallies.entrySet()) {
            try {
                await().atMost(Duration.ofSeconds(120 + 2L * bridges))
                        .pollDelay(Duration.ZERO)
                        .pollInterval(Duration.ofMillis(1000 + 10L * bridges))
                        .ignoreExceptions()
                        .until(() -> tally.getValue().call().lost() == 0);
            } catch (ConditionTimeoutException e) {
                System.err.println("Gave up waiting for " + tally.getKey() + "; see " + system.folder);
            }
            counts.put(tally.getKey(), tally.getValue().call());
            System.err.println(Instant.now() + " " + tally.getKey() + " " + counts.get(tally.getKey()));
        }
        return new Result(
                "faults",
                bridges,
                faults,
                counts,
                counts.values().stream().mapToLong(Tally::lost).sum(),
                counts.values().stream().mapToLong(Tally::duplicated).sum());
    }
}
