package org.bearingwatch.formats.table;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.bearingwatch.formats.text.Messages;
import org.bearingwatch.model.Numbers;
import org.bearingwatch.model.bridge.Calibration;
import org.bearingwatch.model.bridge.Sensor;
import org.jspecify.annotations.Nullable;

/**
 * From the unit that a table states to the one that a sensor's calibration expects.
 *
 * @param note what the reader should know about it
 */
record Conversion(double factor, double shift, @Nullable String note) {
    static final Conversion NONE = new Conversion(1, 0, null);

    double apply(double value) {
        return factor == 1 && shift == 0 ? value : Numbers.tidy(value * factor + shift);
    }

    /** @throws BadCell if the unit does not fit the sensor, or it is not clear whether its scale converts already */
    static Conversion of(String stated, Sensor sensor) throws BadCell {
        Unit unit = Unit.of(stated).orElse(null);
        String expected = requireNonNullElse(sensor.rawUnit(), sensor.measures().unit());
        Unit wanted = Unit.of(expected).orElse(new Unit(Unit.Kind.OTHER, 1, 0));
        boolean bareDegrees =
                sensor.measures().isTemperature() && List.of("°", "grad").contains(Unit.simplified(stated));
        if (unit == null || bareDegrees || Unit.simplified(stated).equals(Unit.simplified(expected))) {
            return NONE;
        }
        String values = "the values for sensor %s are in %s".formatted(sensor.id(), Messages.excerpt(stated));
        if (unit.kind() != wanted.kind() || unit.kind() == Unit.Kind.OTHER) {
            boolean scaled = sensor.calibration().periods().stream().noneMatch(period -> Math.abs(period.scale()) == 1);
            if (sensor.rawUnit() == null && scaled && unit.kind() == Unit.Kind.OTHER) {
                return leftToTheScale(values, sensor);
            }
            throw new BadCell(
                    "%s, which does not fit %s. If that is the right column, give the sensor this rawUnit and the scale that turns it into %s"
                            .formatted(
                                    values,
                                    Messages.excerpt(expected),
                                    sensor.measures().unit()));
        }
        Conversion conversion = new Conversion(
                unit.factor() / wanted.factor(),
                (unit.shift() - wanted.shift()) / wanted.factor(),
                values + ", and were converted to " + Messages.excerpt(expected));
        if (unit.equals(wanted)) {
            return NONE;
        }
        return sensor.rawUnit() == null ? conversion.unlessInTheScale(values, sensor) : conversion;
    }

    /** Converting twice would be wrong by a factor of a thousand. */
    private Conversion unlessInTheScale(String values, Sensor sensor) throws BadCell {
        List<Calibration.Period> periods = sensor.calibration().periods();
        if (periods.stream()
                .allMatch(period -> isNear(period.scale(), factor) && (factor != 1 || period.offset() / shift > 0.5))) {
            return leftToTheScale(values, sensor);
        }
        if (periods.stream().allMatch(period -> isNear(period.scale(), 1))) {
            return this;
        }
        throw new BadCell(
                "%s, and it is not clear whether its scale expects that or %s: say which with the sensor's rawUnit"
                        .formatted(values, sensor.measures().unit()));
    }

    private static boolean isNear(double scale, double factor) {
        return Math.abs(Math.log(Math.abs(scale) / factor)) < Math.log(1.25);
    }

    private static Conversion leftToTheScale(String values, Sensor sensor) {
        return new Conversion(
                1,
                0,
                values + ", which its calibration is taken to turn into "
                        + sensor.measures().unit());
    }
}
