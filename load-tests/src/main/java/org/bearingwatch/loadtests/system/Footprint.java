package org.bearingwatch.loadtests.system;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.bearingwatch.testkit.Server;
import org.bearingwatch.testkit.TestEnvironment;

/** Memory and disk after a run, from which docs/performance.md sizes a fleet. */
record Footprint(Map<String, Long> peakResidentMb, Map<String, Long> liveHeapMb, Map<String, Long> kafkaMb) {
    private static final long MB = 1 << 20;

    static Footprint of(Installation system) throws IOException {
        Map<String, Long> resident = system.peakResidentMb();
        Map<String, Long> heaps = new LinkedHashMap<>();
        for (String service : resident.keySet()) {
            heaps.put(service, liveBytes(system.service(service).server()) / MB);
        }
        Map<String, Long> topics = new TreeMap<>();
        try (Stream<Path> files = Files.walk(system.folder.resolve("kafka/log"))) {
            files.filter(file -> file.toString().endsWith(".log"))
                    .forEach(file -> topics.merge(topicOf(file), file.toFile().length(), Long::sum));
        }
        topics.replaceAll((topic, bytes) -> bytes / MB);
        topics.values().removeIf(size -> size == 0);
        return new Footprint(resident, heaps, topics);
    }

    private static String topicOf(Path segment) {
        return segment.getName(segment.getNameCount() - 2).toString().replaceAll("^bearingwatch\\.|-\\d+$", "");
    }

    /** The histogram follows a full collection, and ends with its total. */
    private static long liveBytes(Server server) throws IOException {
        String jcmd = Path.of(TestEnvironment.java()).resolveSibling("jcmd").toString();
        String histogram = TestEnvironment.run(
                        new ProcessBuilder(jcmd, Long.toString(server.pid()), "GC.class_histogram"))
                .strip();
        return Long.parseLong(histogram.substring(histogram.lastIndexOf(' ') + 1));
    }
}
