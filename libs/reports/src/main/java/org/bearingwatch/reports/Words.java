package org.bearingwatch.reports;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.regex.Pattern;
import org.bearingwatch.model.Language;
import org.bearingwatch.model.report.Basis;
import org.bearingwatch.model.report.Report;
import org.bearingwatch.model.report.ReportVerdict;
import org.bearingwatch.model.report.Text;
import org.bearingwatch.model.report.Verdict;
import org.bearingwatch.model.wording.Clauses;
import org.jspecify.annotations.Nullable;

/** Words, numbers and times as one language writes them. */
record Words(Language language, ZoneId zone) {
    private static final Pattern DECIMAL_POINT = Pattern.compile("(?<=\\d)\\.(?=\\d)");
    private static final int MOST_DECIMALS = 6;

    /** Fills in each {@code %s} as {@link Text#of} does. */
    String say(String en, String de, Object... values) {
        return say(Text.of(en, de, values));
    }

    String say(Text text) {
        return text.in(language);
    }

    List<String> say(List<Text> texts) {
        return texts.stream().map(this::say).toList();
    }

    String formula(String formula) {
        return say(new Text(formula, DECIMAL_POINT.matcher(formula).replaceAll(",")));
    }

    String clause(String clause) {
        return say(Clauses.of(clause));
    }

    /** Two decimals, or for a small value such as a rotation, three digits. */
    String number(double value) {
        int decimals = value == 0 ? 0 : 2 - (int) Math.floor(Math.log10(Math.abs(value)));
        return say(Text.number(value, Math.min(MOST_DECIMALS, Math.max(2, decimals))));
    }

    String quantity(@Nullable Double value, String unit) {
        return value == null ? "–" : (number(value) + " " + unit).strip().replace(' ', '\u00a0');
    }

    /** A utilisation above 1 never shows as 1.00. */
    String utilisation(@Nullable Double value) {
        if (value == null) {
            return "–";
        }
        BigDecimal exact = BigDecimal.valueOf(value);
        BigDecimal shown = value > 1 && value < 1.005
                ? exact.setScale(3, RoundingMode.UP)
                : exact.setScale(2, RoundingMode.HALF_UP);
        return formula(shown.toPlainString().replace('-', '−'));
    }

    String date(LocalDate date) {
        return say(Text.date(date));
    }

    String time(Instant instant) {
        ZonedDateTime local = instant.atZone(zone);
        return date(local.toLocalDate()) + " " + local.toLocalTime().truncatedTo(ChronoUnit.MINUTES);
    }

    String verdict(ReportVerdict verdict) {
        return switch (verdict) {
            case PASS -> say("✓ All checks pass", "✓ Alle Nachweise erfüllt");
            case FAIL -> say("✗ Fails", "✗ Nicht erfüllt");
            case INCOMPLETE -> say("? Incomplete: no all-clear", "? Unvollständig: keine Entwarnung");
        };
    }

    String verdict(Verdict verdict) {
        return switch (verdict) {
            case PASS -> say("✓ passes", "✓ erfüllt");
            case FAIL -> say("✗ fails", "✗ nicht erfüllt");
            case NOT_ASSESSED -> say("? not assessed", "? nicht geführt");
        };
    }

    String basis(Basis basis) {
        return switch (basis) {
            case NO_FORCES ->
                say("none: measurements, findings or geometry", "keine: Messwerte, Befunde oder Geometrie");
            case SERVICE -> say("service forces, against allowable values", "Gebrauchslasten, gegen zulässige Werte");
            case FACTORED ->
                say("factored forces, against design resistances", "Bemessungswerte, gegen Bemessungswiderstände");
            case ULTIMATE ->
                say(
                        "the ultimate load, against the ultimate strength",
                        "rechnerische Bruchlast, gegen die Grenztragfähigkeit");
            case STABILITY -> say("times the factors of DIN 1072 Table 7", "mit den Beiwerten nach DIN 1072 Tabelle 7");
        };
    }

    String grade(String grade) {
        return say("grade %s", "Quellengüte %s", grade)
                + switch (grade) {
                    case "A" -> say(": read in the standard's text", ": im Normtext gelesen");
                    case "B" -> say(": from a secondary source", ": aus einer Sekundärquelle");
                    case "C" -> say(": not checked against the standard", ": nicht am Normtext geprüft");
                    default -> "";
                };
    }

    String simulated() {
        return say(
                "Simulated bridge: nothing here describes a real structure.",
                "Simulierte Brücke: Die Angaben beschreiben kein wirkliches Bauwerk.");
    }

    String highestClass(Report report) {
        return say("Highest bridge class – %s", "Höchste Brückenklasse – %s", report.highestClass());
    }

    String dataWindow(Report report) {
        return report.dataFrom() == null || report.dataUntil() == null
                ? say("no readings", "keine Messwerte")
                : say("%s to %s", "%s bis %s", time(report.dataFrom()), time(report.dataUntil()));
    }
}
