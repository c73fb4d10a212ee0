package org.bearingwatch.loadtests.system;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.bearingwatch.model.Json;

/** Notes when each alert arrives, and under which key. */
final class Webhook implements AutoCloseable {
    private final HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    private final Queue<Arrival> arrivals = new ConcurrentLinkedQueue<>();

    record Arrival(long millis, String key, String alert, String bridge, String kind, String reason) {}

    Webhook() throws IOException {
        server.createContext("/", exchange -> {
            long now = System.currentTimeMillis();
            for (JsonNode alert :
                    Json.mapper().readTree(exchange.getRequestBody()).path("alerts")) {
                arrivals.add(new Arrival(
                        now,
                        String.valueOf(exchange.getRequestHeaders().getFirst("Idempotency-Key")),
                        alert.path("id").asText(),
                        alert.path("bridge").asText(),
                        alert.path("kind").asText(),
                        alert.path("reason").asText()));
            }
            exchange.sendResponseHeaders(204, -1);
            exchange.close();
        });
        server.start();
    }

    String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort() + "/";
    }

    List<Arrival> arrivals() {
        return List.copyOf(arrivals);
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
