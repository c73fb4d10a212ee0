package org.bearingwatch.console.readings;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.netty.handler.codec.http.QueryStringDecoder;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.time.Clock;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.bearingwatch.console.Problem;
import org.bearingwatch.console.access.Caller;
import org.bearingwatch.console.access.Needs;
import org.bearingwatch.console.access.Open;
import org.bearingwatch.console.access.Role;
import org.bearingwatch.console.api.Bodies;
import org.bearingwatch.console.state.BridgeFeed;
import org.bearingwatch.formats.stream.Defaults;
import org.bearingwatch.formats.stream.LineProtocol;
import org.bearingwatch.formats.stream.Precision;
import org.bearingwatch.formats.stream.ReadingRecords;
import org.bearingwatch.formats.stream.Submission;
import org.bearingwatch.formats.stream.TooManyReadingsException;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** As much of InfluxDB 1 and 2 as their writers need. It lies at the root, since many loggers take only a host and port. */
@Path("/")
@Needs(value = Role.ENGINEER, orIngestToken = true)
public final class InfluxResource {
    private static final int LINES_NAMED = 10;
    private static final int MAX_QUERY_BYTES = 8 << 10;
    private static final Pattern CREATE_DATABASE = Pattern.compile("(?is)\\s*CREATE\\s+DATABASE\\s.+");

    private final Reception reception;
    private final BridgeFeed bridges;
    private final Caller caller;
    private final Clock clock;
    private final Counter hostMetrics;

    InfluxResource(Reception reception, BridgeFeed bridges, Caller caller, Clock clock, MeterRegistry metrics) {
        this.reception = reception;
        this.bridges = bridges;
        this.caller = caller;
        this.clock = clock;
        this.hostMetrics = metrics.counter("bearingwatch.console.host.metrics.ignored");
    }

    @GET
    @Path("ping")
    @Open
    public Response ping() {
        return Response.noContent()
                .header("X-Influxdb-Version", "1.8-bearingwatch")
                .build();
    }

    @GET
    @Path("query")
    public Response query(@RestQuery @Nullable String q) {
        if (q == null || !CREATE_DATABASE.matcher(q).matches()) {
            throw Problem.badRequest("Bearingwatch takes InfluxDB's writes, but answers no queries.");
        }
        // Telegraf asks at each start. A database is a bridge here, so there is nothing to create.
        return Response.ok("{\"results\":[{\"statement_id\":0}]}", MediaType.APPLICATION_JSON)
                .build();
    }

    @POST
    @Path("query")
    public Response queryByForm(@RestQuery @Nullable String q, InputStream body) throws IOException {
        String form = new String(Bodies.read(body, MAX_QUERY_BYTES), UTF_8);
        List<String> posted;
        try {
            posted = new QueryStringDecoder(form, false).parameters().getOrDefault("q", List.of());
        } catch (IllegalArgumentException e) {
            throw Problem.badRequest("The body is not a form.");
        }
        return query(posted.isEmpty() ? q : posted.get(0));
    }

    @POST
    @Path("api/v2/write")
    public void writeToBucket(
            @RestQuery @Nullable String bucket,
            @RestQuery @Nullable String precision,
            InputStream body,
            HttpServerRequest request)
            throws IOException {
        // InfluxDB 1.8 spells a bucket database/retention-policy.
        write(bucket == null ? null : bucket.split("/", 2)[0], precision, body, request);
    }

    @POST
    @Path("write")
    public void write(
            @RestQuery @Nullable String db,
            @RestQuery @Nullable String precision,
            InputStream body,
            HttpServerRequest request)
            throws IOException {
        Precision unit = Precision.named(precision)
                .orElseThrow(() -> Problem.badRequest("precision must be " + Precision.SPELLINGS + "."));
        byte[] bytes = Unpacking.read(body, request);
        LineProtocol.Result read;
        try {
            read = LineProtocol.parse(bytes, unit, new Defaults(defaultBridge(db), null, clock.instant()));
        } catch (TooManyReadingsException e) {
            throw Reception.tooMany(e);
        }
        List<Submission> submissions =
                read.submissions().stream().map(this::withinToken).toList();
        Receipt receipt = reception.take(submissions, ReadingRecords.of(submissions, bytes, null));
        hostMetrics.increment(read.hostMetrics());
        if (receipt.refusedCount() > 0) {
            throw Problem.badRequest(partialWrite(receipt));
        }
    }

    /** Clients always name a database, if only their default one. Only one that is a bridge outweighs the token. */
    private @Nullable String defaultBridge(@Nullable String db) {
        if (db == null
                || db.isEmpty()
                || (caller.isIngestToken() && !bridges.current().has(db))) {
            return caller.ingestBridge();
        }
        return db;
    }

    /** Not a 403, after which one Telegraf output drops the good lines too and the other tries for ever. */
    private Submission withinToken(Submission submission) {
        String own = caller.ingestBridge();
        return own == null || own.equals(submission.bridge())
                ? submission
                : submission.refusedFor(
                        own, "bridge: this token sends only for " + own + ", not for " + submission.bridge());
    }

    /** Clients decide by these words: after "partial write" or "unable to parse" they do not try again. */
    private static String partialWrite(Receipt receipt) {
        String lines = receipt.refused().stream()
                .limit(LINES_NAMED)
                .map(refused -> "line " + refused.line() + ": " + refused.reason())
                .collect(Collectors.joining("; "));
        return "partial write: unable to parse or use %d of %d readings, the others were taken: %s%s"
                .formatted(
                        receipt.refusedCount(),
                        receipt.received(),
                        // Quoted from a line, this would make Telegraf send it again.
                        lines.replace("database not found", "database-not-found"),
                        receipt.refusedCount() > LINES_NAMED ? "; …" : "");
    }
}
