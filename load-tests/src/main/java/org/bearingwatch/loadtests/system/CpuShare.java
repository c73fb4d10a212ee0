package org.bearingwatch.loadtests.system;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.bearingwatch.testkit.Server;

/** The processor time that each of some processes has used since this was made. */
final class CpuShare {
    private final Map<String, Server> servers;
    private final Map<String, Double> before = new HashMap<>();

    CpuShare(Map<String, Server> servers) {
        this.servers = servers;
        servers.forEach((name, server) -> before.put(name, server.cpuSeconds()));
    }

    Map<String, Double> seconds() {
        Map<String, Double> used = new LinkedHashMap<>();
        servers.forEach((name, server) ->
                used.put(name, Math.rint(10 * (server.cpuSeconds() - before.getOrDefault(name, 0.0))) / 10));
        return used;
    }
}
