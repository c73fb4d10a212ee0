package org.bearingwatch.loadtests.fleet;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.bearingwatch.formats.document.DocumentException;
import org.bearingwatch.loadtests.ServiceProcess;
import org.bearingwatch.messaging.Cluster;
import org.bearingwatch.model.Json;
import org.bearingwatch.testkit.TestEnvironment;
import org.bearingwatch.testkit.TestKafka;

/** How long the console takes to serve its lists while a large fleet keeps changing. */
public final class FleetBenchmark {
    private static final int CHANGES_A_SECOND = 100;
    private static final int WARM_UP = 20;
    private static final int REQUESTS = 60;

    private record Timing(String page, double medianMs, double p95Ms) {}

    private record Size(int bridges, List<Timing> pages) {}

    private record Result(String benchmark, int changesPerSecond, List<Size> sizes) {}

    private FleetBenchmark() {}

    /** Takes the fleet sizes, rising. */
    public static void main(String[] args)
            throws IOException, InterruptedException, DocumentException, ExecutionException {
        Path folder = TestEnvironment.scratch("fleet");
        List<Size> sizes = new ArrayList<>();
        ScheduledExecutorService changer = Executors.newSingleThreadScheduledExecutor();
        // No list asks for history, so nothing need listen there.
        Map<String, String> settings =
                Map.of("BEARINGWATCH_HISTORY_URL", "http://127.0.0.1:" + TestEnvironment.freePort());
        try (TestKafka kafka = TestKafka.start();
                SimulatedFleet fleet = new SimulatedFleet(new Cluster(kafka.servers()));
                ServiceProcess console = new ServiceProcess("console", kafka.servers(), settings, folder)) {
            console.awaitReady();
            Future<?> changing =
                    changer.scheduleAtFixedRate(fleet::change, 0, 1000 / CHANGES_A_SECOND, TimeUnit.MILLISECONDS);
            for (String size : args) {
                sizes.add(measure(Integer.parseInt(size), fleet, console));
            }
            fleet.confirm();
            if (!changing.cancel(false)) {
                throw new IllegalStateException("The fleet stopped changing. Logs: " + folder);
            }
        } finally {
            changer.shutdownNow();
        }
        System.out.println(Json.mapper().writeValueAsString(new Result("fleet", CHANGES_A_SECOND, sizes)));
    }

    private static Size measure(int bridges, SimulatedFleet fleet, ServiceProcess console)
            throws IOException, InterruptedException, DocumentException {
        fleet.growTo(bridges);
        int warnings = (bridges + SimulatedFleet.ONE_WARNING_IN - 1) / SimulatedFleet.ONE_WARNING_IN;
        String fine = String.format(Locale.ENGLISH, "<strong>%,d</strong>", bridges - warnings);
        await("the whole fleet on the page")
                .atMost(Duration.ofMinutes(2))
                .until(() -> console.get("/").contains(fine));
        List<Timing> pages = new ArrayList<>();
        for (String page : List.of("/", "/?q=b99", "/alerts", "/sensors")) {
            pages.add(time(console, page));
        }
        return new Size(bridges, pages);
    }

    private static Timing time(ServiceProcess console, String page) throws IOException, InterruptedException {
        double[] millis = new double[WARM_UP + REQUESTS];
        for (int i = 0; i < millis.length; i++) {
            long start = System.nanoTime();
            console.get(page);
            millis[i] = Math.rint((double) (System.nanoTime() - start) / 1e5) / 10;
        }
        double[] sorted = Arrays.stream(millis).skip(WARM_UP).sorted().toArray();
        return new Timing(page, sorted[REQUESTS / 2], sorted[REQUESTS * 95 / 100]);
    }
}
