package org.bearingwatch.console.pages;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.stream.Stream;
import org.bearingwatch.model.Range;
import org.bearingwatch.model.alert.Site;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.model.bridge.Location;
import org.bearingwatch.model.report.Text;
import org.bearingwatch.model.wording.Directions;
import org.bearingwatch.model.wording.Quantities;
import org.bearingwatch.standards.Limit;
import org.jspecify.annotations.Nullable;

/** How the pages put things, beyond what they share with messages. */
final class Words {
    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("d MMM uuuu", Locale.ENGLISH);

    private Words() {}

    /** Where to find what a finding is about, or with null the bridge. */
    static Text where(Site site, Site.@Nullable Spot spot) {
        return joined(" · ", Text.same(place(site.location())), spot == null ? Text.NONE : Directions.to(spot));
    }

    static String place(@Nullable Location location) {
        return location == null ? "" : requireNonNullElse(location.description(), "");
    }

    /** Without the empty ones. */
    static Text joined(String separator, Text... parts) {
        return Text.join(
                separator, Stream.of(parts).filter(part -> !part.en().isEmpty()).toList());
    }

    /** Each form has one {@code %s}, for the count. */
    static Text count(long count, String one, String many, String oneDe, String manyDe) {
        return Text.of(count == 1 ? one : many, count == 1 ? oneDe : manyDe, Quantities.whole(count));
    }

    /** For an estimate, whose hundredths would mean nothing. */
    static Text millimetres(double value) {
        return Quantities.signed(tenth(value), "mm");
    }

    static double tenth(double value) {
        return Math.rint(value * 10) / 10;
    }

    static Text range(Limit limit) {
        return Text.formula("%s %s", range(limit.range(), limit.unit()), limit.unit());
    }

    /** Without the unit, which only decides the precision. */
    static Text range(Range range, String unit) {
        return unit.equals("rad")
                ? Text.formula(
                        "%s / %s%s",
                        Text.number(range.min(), 6), range.max() > 0 ? "+" : "", Text.number(range.max(), 6))
                : Text.formula("%s / %s", Text.signed(range.min()), Text.signed(range.max()));
    }

    /** For a limit with one end. */
    static Text end(Limit limit) {
        return Quantities.size(limit.range().max(), limit.unit());
    }

    static Text days(double days) {
        return Quantities.size(days, "days");
    }

    static Text years(double years) {
        if (years > 100) {
            return new Text("more than 100 years", "mehr als 100 Jahre");
        }
        if (years >= 2) {
            return Text.of("%s years", "%s Jahre", Text.number(years, years < 10 ? 1 : 0));
        }
        return years * 12 >= 2
                ? Text.of("%s months", "%s Monate", (long) (years * 12))
                : days(Math.max(1, years * 365));
    }

    static Text interval(Duration interval) {
        return interval.toMinutes() > 0 && interval.toSecondsPart() == 0
                ? count(interval.toMinutes(), "%s minute", "%s minutes", "%s Minute", "%s Minuten")
                : Quantities.size(interval.toMillis() / 1000.0, "s");
    }

    /** As a person and a script can both read it. */
    static String zone(Bridge bridge) {
        ZoneId zone = bridge.zone().normalized();
        return zone.equals(ZoneOffset.UTC) ? "UTC" : zone.getId();
    }

    static Text date(LocalDate date) {
        return new Text(DATE.format(date), Text.date(date).de());
    }

    /** Rounded down, in a unit in which that loses little. */
    static Text age(Instant time, Instant now) {
        Duration age = Duration.between(time, now);
        if (age.toMinutes() < 1) {
            return new Text("just now", "gerade eben");
        }
        if (age.toMinutes() < 120) {
            return Text.of("%s min ago", "vor %s Min.", age.toMinutes());
        }
        if (age.toHours() < 48) {
            return Text.of("%s h ago", "vor %s Std.", age.toHours());
        }
        return age.toDays() < 730
                ? Text.of("%s days ago", "vor %s Tagen", age.toDays())
                : Text.of("%s years ago", "vor %s Jahren", age.toDays() / 365);
    }
}
