package org.bearingwatch.console.routing;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.bearingwatch.console.forms.Fields;
import org.bearingwatch.console.forms.Forms;
import org.bearingwatch.model.Json;
import org.bearingwatch.model.alert.AlertKind;
import org.bearingwatch.model.alert.Severity;
import org.bearingwatch.model.bridge.Ids;
import org.bearingwatch.model.delivery.Channel;
import org.bearingwatch.model.delivery.Receiver;
import org.bearingwatch.model.delivery.Route;
import org.bearingwatch.model.delivery.Routing;
import org.jspecify.annotations.Nullable;

/** Reads a route. Whatever would quietly lose alerts is a mistake. */
final class RouteForm {
    private static final int MOST_STEPS = 10;
    private static final Duration LONGEST = Duration.ofDays(30);
    private static final Duration SHORTEST_REMINDER = Duration.ofMinutes(1);

    private RouteForm() {}

    static Fields fields(Forms forms, InputStream body) throws IOException {
        return forms.read(
                body,
                "id",
                "name",
                "paused",
                "bridges",
                "tags",
                "kinds",
                "minSeverity",
                "steps",
                "remindEvery",
                "sendCleared",
                "digestAt",
                "timeZone");
    }

    static Route read(String id, Fields fields, Routing routing, Predicate<String> isBridge) {
        fields.requireId(id);
        List<String> bridges = fields.list("bridges", (field, bridge) -> {
            if (!isBridge.test(bridge)) {
                fields.refuse(field, "%s is not a registered bridge", "%s ist keine registrierte Brücke", bridge);
            }
            return bridge;
        });
        List<String> tags = fields.list("tags", (field, tag) -> {
            if (!Ids.isValid(tag)) {
                fields.refuse(field, "no bridge can have the tag %s", "keine Brücke kann das Schlagwort %s haben", tag);
            }
            return tag;
        });
        Duration remindEvery = duration(fields, "remindEvery");
        if (remindEvery != null && !remindEvery.isZero() && remindEvery.compareTo(SHORTEST_REMINDER) < 0) {
            fields.refuse(
                    "remindEvery",
                    "must be at least a minute, or PT0S for never",
                    "muss mindestens eine Minute sein, oder PT0S für nie");
        }
        Route defaults = blank(id);
        Route route = new Route(
                id,
                requireNonNullElse(fields.line("name", 200), id),
                fields.flag("paused", false),
                bridges,
                tags,
                fields.list("kinds", (field, kind) -> fields.chosen(field, kind, AlertKind.values())),
                requireNonNullElse(fields.choice("minSeverity", Severity.values()), defaults.minSeverity()),
                steps(fields, routing),
                requireNonNullElse(remindEvery, defaults.remindEvery()),
                fields.flag("sendCleared", defaults.sendCleared()),
                requireNonNullElse(fields.temporal("digestAt", LocalTime::parse, "07:00"), defaults.digestAt()),
                requireNonNullElse(fields.temporal("timeZone", ZoneId::of, "Europe/Berlin"), defaults.timeZone()));
        fields.requireSound();
        return route;
    }

    /** With the model's defaults, and one step that names nobody. */
    static Route blank(String id) {
        ObjectNode route = Json.mapper().createObjectNode().put("id", id);
        route.putArray("steps").addObject();
        return Json.mapper().convertValue(route, Route.class);
    }

    private static List<Route.Step> steps(Fields fields, Routing routing) {
        List<Route.Step> steps = new ArrayList<>();
        for (Fields step : fields.groups("steps", MOST_STEPS, "after", "receivers")) {
            Duration after = requireNonNullElse(duration(step, "after"), Duration.ZERO);
            if (steps.isEmpty() && !after.isZero()) {
                step.refuse(
                        "after",
                        "must be PT0S: the first step is told at once",
                        "muss PT0S sein: Die erste Stufe erfährt es sofort");
            } else if (!steps.isEmpty()
                    && after.compareTo(steps.get(steps.size() - 1).after()) <= 0) {
                step.refuse("after", "must be later than the step before", "muss später sein als die Stufe davor");
            }
            steps.add(new Route.Step(after, receivers(step, routing)));
        }
        if (steps.isEmpty()) {
            fields.refuse("steps", "needs at least one step", "braucht mindestens eine Stufe");
        }
        return steps;
    }

    private static List<String> receivers(Fields step, Routing routing) {
        List<String> receivers = step.list("receivers", (field, id) -> {
            Receiver receiver = routing.receivers().get(id);
            if (receiver == null) {
                step.refuse(field, "there is no receiver %s", "es gibt keinen Empfänger %s", id);
            } else if (receiver.channel() == Channel.HEARTBEAT) {
                step.refuse(
                        field,
                        "%s is a watchdog, which gets no alerts",
                        "%s ist ein Wächter und erhält keine Meldungen",
                        id);
            }
            return id;
        });
        if (receivers.isEmpty()) {
            step.refuse("receivers", "needs at least one receiver", "braucht mindestens einen Empfänger");
        }
        return receivers;
    }

    private static @Nullable Duration duration(Fields fields, String name) {
        Duration duration = fields.temporal(name, Duration::parse, "PT30M");
        if (duration != null && (duration.isNegative() || duration.compareTo(LONGEST) > 0)) {
            fields.refuse(name, "must be from 0 to 30 days", "muss zwischen 0 und 30 Tagen liegen");
        }
        return duration;
    }
}
