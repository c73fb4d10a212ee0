package org.bearingwatch.loadtests.system;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.bearingwatch.loadtests.ServiceProcess;
import org.bearingwatch.model.Json;

/** From the planned sending of a reading that is critical, to the webhook and to an open page, under live load. */
public final class LatencyBenchmark {
    private static final int BRIDGES = 1000;
    private static final long BETWEEN_PROBES_MS = 400;
    private static final int WARM_UP_PROBES = 120;
    private static final int PROBES = 100;
    private static final int LEAST_PROBES = 50;

    private final Installation system;
    private final Loggers loggers;
    private final LiveLoad load;
    private final Webhook webhook;
    private final ExecutorService threads = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work);
        thread.setDaemon(true);
        return thread;
    });
    private int probed;

    private record Spread(long medianMs, long p99Ms, long maxMs) {
        static Spread of(List<Long> millis) {
            List<Long> sorted = millis.stream().sorted().toList();
            return new Spread(
                    sorted.get(sorted.size() / 2),
                    sorted.get((int) Math.ceil(0.99 * sorted.size()) - 1),
                    sorted.get(sorted.size() - 1));
        }
    }

    private record Phase(int alerts, long seconds, Spread webhook, Spread page, Map<String, Double> cpuSeconds) {}

    /** @param p99Ms the worst of {@code steady} and {@code backfill}; the overloads ask for more processor than there is */
    private record Result(
            String benchmark,
            long readingsPerSecond,
            Phase steady,
            Phase backfill,
            Map<String, Phase> overloads,
            Map<String, Long> peakResidentMb,
            long p99Ms) {}

    private record Probe(String bridge, long plannedMillis, Future<Long> shownMillis) {}

    private LatencyBenchmark(Installation system, Loggers loggers, LiveLoad load, Webhook webhook) {
        this.system = system;
        this.loggers = loggers;
        this.load = load;
        this.webhook = webhook;
    }

    public static void main(String[] args) throws Exception {
        try (Installation system = new Installation("latency");
                Webhook webhook = new Webhook()) {
            Loggers loggers = new Loggers(BRIDGES, system.folder, true);
            loggers.register(system.cluster, Loggers.LONG_PAST, System.currentTimeMillis());
            system.start(BRIDGES, "history", "ingest", "monitor", "alerting", "console");
            system.route(webhook.url());
            try (LiveLoad load = new LiveLoad(system.cluster, loggers)) {
                System.out.println(
                        Json.mapper().writeValueAsString(new LatencyBenchmark(system, loggers, load, webhook).run()));
                load.stop();
            }
        }
    }

    private Result run() throws Exception {
        Map<String, Phase> overloads = new LinkedHashMap<>();
        overloads.put("coldStart", phase(count -> count >= WARM_UP_PROBES));
        Phase steady = phase(count -> count >= PROBES);
        Backfill years = new Backfill(system, loggers);
        Phase backfill = during(years::throughTheApi);
        overloads.put("unpacedKafkaBackfill", during(years::straightToKafka));
        // It finds a thousand first reports to write.
        system.start(BRIDGES, "reassessment");
        overloads.put("thousandReports", phase(count -> count >= PROBES));
        long worst = Stream.of(steady, backfill)
                .flatMap(phase -> Stream.of(phase.webhook(), phase.page()))
                .mapToLong(Spread::p99Ms)
                .max()
                .orElseThrow();
        return new Result(
                "latency",
                1000L * BRIDGES * Loggers.SENSORS / LiveLoad.PERIOD_MS,
                steady,
                backfill,
                overloads,
                system.peakResidentMb(),
                worst);
    }

    /** Until it is sent, and long enough for the services to work it off. */
    private Phase during(Callable<Integer> backfill) throws Exception {
        Future<Integer> year = threads.submit(backfill);
        Phase phase = phase(count -> (year.isDone() && count >= LEAST_PROBES) || probed >= BRIDGES - 2 * PROBES);
        year.get();
        return phase;
    }

    private Phase phase(IntPredicate isEnough) throws Exception {
        CpuShare cpu = new CpuShare(system.servers());
        long started = System.currentTimeMillis();
        List<Probe> probes = new ArrayList<>();
        do {
            // A prime stride spreads the probes over the two seconds of a round.
            int bridge = ++probed * 397 % BRIDGES;
            String id = Loggers.id(bridge);
            probes.add(new Probe(id, load.slide(bridge), threads.submit(() -> watchPage(id))));
            LiveLoad.pauseUntil(started + probes.size() * BETWEEN_PROBES_MS);
        } while (!isEnough.test(probes.size()));
        Map<String, Double> used = cpu.seconds();
        List<Long> called = new ArrayList<>();
        List<Long> shown = new ArrayList<>();
        for (Probe probe : probes) {
            shown.add(probe.shownMillis().get(3, TimeUnit.MINUTES) - probe.plannedMillis());
            await("the webhook for " + probe.bridge())
                    .atMost(Duration.ofMinutes(3))
                    .pollDelay(Duration.ZERO)
                    .until(() -> arrival(probe).isPresent());
            called.add(arrival(probe).orElseThrow() - probe.plannedMillis());
        }
        Phase phase = new Phase(
                probes.size(), probes.size() * BETWEEN_PROBES_MS / 1000, Spread.of(called), Spread.of(shown), used);
        System.err.println(phase);
        return phase;
    }

    private Optional<Long> arrival(Probe probe) {
        return webhook.arrivals().stream()
                .filter(arrival -> arrival.bridge().equals(probe.bridge())
                        && arrival.kind().equals("movement.capacity"))
                .map(Webhook.Arrival::millis)
                .findFirst();
    }

    /** Does what the page's script does, short of drawing: it fetches the page whenever the pulse names a new revision. */
    private long watchPage(String bridge) throws IOException, InterruptedException {
        ServiceProcess console = system.service("console");
        try (Stream<String> lines = console.listen("/events?bridge=" + bridge)) {
            String page = "";
            long restUntil = 0;
            for (Iterator<String> pulses =
                            lines.filter(line -> line.startsWith("data:")).iterator();
                    pulses.hasNext(); ) {
                String revision = Json.mapper()
                        .readTree(pulses.next().substring("data:".length()))
                        .path("revision")
                        .asText();
                if (!page.contains("data-revision=\"" + revision + "\"")) {
                    LiveLoad.pauseUntil(restUntil);
                    long asked = System.currentTimeMillis();
                    page = console.get("/bridges/" + bridge);
                    long now = System.currentTimeMillis();
                    restUntil = now + 3 * (now - asked);
                    if (page.contains("data-bridge=\"" + bridge + "\" data-condition=\"critical\"")) {
                        return now;
                    }
                }
            }
        }
        throw new IOException("The page of " + bridge + " never showed the alert");
    }
}
