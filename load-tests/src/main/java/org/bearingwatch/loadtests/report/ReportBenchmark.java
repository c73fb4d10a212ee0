package org.bearingwatch.loadtests.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.bearingwatch.assessment.Assessor;
import org.bearingwatch.assessment.Evidence;
import org.bearingwatch.assessment.SensorHistory;
import org.bearingwatch.formats.bridge.BridgeFile;
import org.bearingwatch.loadtests.ServiceProcess;
import org.bearingwatch.loadtests.SimulatedPast;
import org.bearingwatch.loadtests.TimedCommand;
import org.bearingwatch.model.Json;
import org.bearingwatch.model.Language;
import org.bearingwatch.model.bridge.Description;
import org.bearingwatch.model.bridge.Sensor;
import org.bearingwatch.model.history.Summary;
import org.bearingwatch.model.report.Report;
import org.bearingwatch.reports.ReportDocument;
import org.bearingwatch.testkit.TestEnvironment;
import org.bearingwatch.testkit.TestInflux;
import org.bearingwatch.testkit.TestKafka;

/** Times one report over years of history, first by the service's path and then by the command's. */
public final class ReportBenchmark {
    /** For InfluxDB to write and compact its files. */
    private static final Duration SETTLING = Duration.ofSeconds(30);

    private ReportBenchmark() {}

    /** @param cpuS of all processes together; unlike the other times, it hardly depends on what else is running */
    record Timing(int checks, double summariesS, double assessS, double pdfS, double totalS, double cpuS) {}

    record Result(String benchmark, int years, int sensors, long soundReadings, Timing service, double reassessCsvS) {}

    public static void main(String[] args) throws Exception {
        Path folder = TestEnvironment.scratch("report");
        Path bridgeFile = SimulatedPast.bridgeFile(folder);
        SimulatedPast past = new SimulatedPast(BridgeFile.read(bridgeFile), Integer.parseInt(args[0]), 144);
        Path table = folder.resolve("readings.csv");
        Timing service;
        try (TestInflux influx = TestInflux.start();
                TestKafka kafka = TestKafka.start();
                ServiceProcess history = new ServiceProcess(
                        "history", kafka.servers(), Map.of("BEARINGWATCH_INFLUX_URL", influx.url()), folder)) {
            // History creates the database.
            history.awaitReady();
            System.err.println("Filling InfluxDB, which is not timed. Logs and reports: " + folder);
            past.write(influx);
            Thread.sleep(SETTLING.toMillis());
            service = asTheService(past, history, folder);
        }
        past.writeWide(table);
        double command = TimedCommand.run(
                        folder.resolve("reassess.log"),
                        "reassess",
                        bridgeFile,
                        table,
                        "--out",
                        folder.resolve("command.pdf"))
                .seconds();
        Files.delete(table);
        System.out.println(Json.mapper()
                .writeValueAsString(new Result(
                        "report",
                        past.years(),
                        past.bridge().sensors().size(),
                        past.soundReadings(),
                        service,
                        command)));
    }

    private static Timing asTheService(SimulatedPast past, ServiceProcess history, Path folder)
            throws IOException, InterruptedException {
        long cpuBefore = cpuNanos();
        long start = System.nanoTime();
        List<SensorHistory> sensors = new ArrayList<>();
        for (Sensor sensor : past.bridge().sensors()) {
            String summary =
                    history.get("/internal/v1/bridges/" + past.bridge().id() + "/sensors/" + sensor.id() + "/summary");
            sensors.add(SensorHistory.of(sensor.id(), Json.mapper().readValue(summary, Summary.class), List.of()));
        }
        long fetched = System.nanoTime();
        Report report = Assessor.assess(
                Description.unregistered(past.bridge()),
                new Evidence(sensors, List.of(), List.of(), List.of()),
                List.of(),
                null,
                "benchmark");
        long assessed = System.nanoTime();
        Files.write(folder.resolve("service.pdf"), ReportDocument.pdf(report, Language.EN, List.of()));
        long end = System.nanoTime();

        long counted = sensors.stream().mapToLong(SensorHistory::count).sum();
        if (counted != past.soundReadings()) {
            throw new IllegalStateException("History counted " + counted + " readings of " + past.soundReadings());
        }
        return new Timing(
                report.checks().size(),
                seconds(start, fetched),
                seconds(fetched, assessed),
                seconds(assessed, end),
                seconds(start, end),
                seconds(cpuBefore, cpuNanos()));
    }

    private static long cpuNanos() {
        return Stream.concat(
                        Stream.of(ProcessHandle.current()),
                        ProcessHandle.current().descendants())
                .flatMap(process -> process.info().totalCpuDuration().stream())
                .mapToLong(Duration::toNanos)
                .sum();
    }

    private static double seconds(long fromNanos, long toNanos) {
        return Math.rint((double) (toNanos - fromNanos) / 1e7) / 100;
    }
}
