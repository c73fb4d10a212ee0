package org.bearingwatch.formats.stream;

import java.util.Set;
import java.util.regex.Pattern;

/** What Telegraf reports about the computer that it runs on, mostly without being asked to. */
final class HostMetrics {
    private static final Pattern MEASUREMENTS = Pattern.compile(
            "cpu|mem|swap|disk|diskio|kernel|kernel_vmstat|processes|procstat|procstat_lookup|net|netstat|nstat|linux_sysctl_fs"
                    + "|internal_(agent|gather|memstats|write|process|aggregate|parser|serializer)"
                    + "|win_(cpu|disk|diskio|mem|net|swap|system)|docker(_container_\\w+)?");

    /** A logger might call its own line "system" too. */
    private static final Set<String> SYSTEM_FIELDS = Set.of("load1", "n_cpus", "uptime", "uptime_format");

    private HostMetrics() {}

    static boolean include(Point point) {
        return point.measurement().equals("system")
                ? point.fields().stream().anyMatch(field -> SYSTEM_FIELDS.contains(field.name()))
                : MEASUREMENTS.matcher(point.measurement()).matches();
    }
}
