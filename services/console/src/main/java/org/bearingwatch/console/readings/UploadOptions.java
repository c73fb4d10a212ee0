package org.bearingwatch.console.readings;

import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.core.Context;
import java.time.DateTimeException;
import java.time.ZoneId;
import org.bearingwatch.console.Problem;
import org.bearingwatch.console.api.Parameters;
import org.bearingwatch.formats.table.ReadOptions;
import org.bearingwatch.formats.text.Messages;
import org.bearingwatch.model.report.Text;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The query parameters of an upload. */
public final class UploadOptions {
    @RestQuery
    @Nullable
    String preview;

    @RestQuery
    @Nullable
    String dateOrder;

    @RestQuery
    @Nullable
    String decimal;

    @RestQuery
    @Nullable
    String timeColumn;

    @RestQuery
    @Nullable
    String timeZone;

    @Context
    @SuppressWarnings("NullAway.Init")
    HttpServerRequest request;

    static String parameter(ReadOptions.Option option) {
        return switch (option) {
            case DATE_ORDER -> "dateOrder";
            case DECIMAL -> "decimal";
            case TIME_COLUMN -> "timeColumn";
            case TIME_ZONE -> "timeZone";
        };
    }

    /** A bare {@code ?preview} reaches its field as null, and must not pass for an import. */
    boolean isPreview() {
        String asked = request.getParam("preview");
        if (asked != null && !asked.matches("|true|false")) {
            throw Problem.badRequest("preview must be true or false.");
        }
        return asked != null && !"false".equals(preview);
    }

    ReadOptions forReading() {
        return new ReadOptions(
                Parameters.choice("dateOrder", dateOrder, ReadOptions.DateOrder.values()),
                Parameters.choice("decimal", decimal, ReadOptions.DecimalMark.values()),
                timeColumn,
                timeZone == null ? null : zone(timeZone));
    }

    private static ZoneId zone(String name) {
        try {
            return ZoneId.of(name.strip());
        } catch (DateTimeException e) {
            throw new Problem(
                    400,
                    Text.of(
                            "%s is no time zone, such as Europe/Berlin or +01:00.",
                            "%s ist keine Zeitzone wie Europe/Berlin oder +01:00.", Messages.quote(name)));
        }
    }
}
