package org.bearingwatch.loadtests.detection;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;

/** Hourly air temperature and humidity from a DWD station file, with sunshine estimated from them. */
final class Weather {
    static final long HOUR_MS = 3_600_000;

    private static final DateTimeFormatter HOUR = DateTimeFormatter.ofPattern("uuuuMMddHH", Locale.ROOT);

    private final long start;
    private final double[] air;
    private final double[] humidity;

    private Weather(long start, double[] air, double[] humidity) {
        this.start = start;
        this.air = air;
        this.humidity = humidity;
    }

    /** Takes the file's rows to be consecutive hours. A missing value repeats the one before. */
    static Weather read(Path file) throws IOException {
        List<String[]> rows = Files.readAllLines(file, StandardCharsets.ISO_8859_1).stream()
                .skip(1)
                .map(line -> line.split(";", -1))
                .filter(cells -> cells.length >= 5)
                .toList();
        long start = LocalDateTime.parse(rows.get(0)[1].strip(), HOUR)
                .toInstant(ZoneOffset.UTC)
                .toEpochMilli();
        return new Weather(start, column(rows, 3), column(rows, 4));
    }

    private static double[] column(List<String[]> rows, int index) {
        double[] values = new double[rows.size()];
        for (int row = 0; row < values.length; row++) {
            double value = Double.parseDouble(rows.get(row)[index]);
            values[row] = value == -999 && row > 0 ? values[row - 1] : value;
        }
        return values;
    }

    long start() {
        return start;
    }

    int days() {
        return (air.length - 1) / 24;
    }

    double air(double hours) {
        return between(air, hours);
    }

    /** From 0 to about 1. The station has no sunshine record, so dry air by day stands in for a clear sky. */
    double sun(double hours) {
        double epochHours = (double) start / HOUR_MS + hours;
        double declination = 0.409 * Math.cos(2 * Math.PI * (epochHours / 24 - 172) / 365.25);
        double latitude = Math.toRadians(48.4);
        double elevation = Math.sin(latitude) * Math.sin(declination)
                + Math.cos(latitude) * Math.cos(declination) * Math.cos(2 * Math.PI * (epochHours - 11.5) / 24);
        return Math.max(0, elevation) * Math.max(0.05, Math.min(1, (90 - between(humidity, hours)) / 45)) / 0.9;
    }

    private static double between(double[] hourly, double hours) {
        int hour = (int) hours;
        return hourly[hour] + (hours - hour) * (hourly[hour + 1] - hourly[hour]);
    }
}
