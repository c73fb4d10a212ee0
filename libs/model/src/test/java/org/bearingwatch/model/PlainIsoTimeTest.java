package org.bearingwatch.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PlainIsoTimeTest {
    @Test
    void whateverItReadsTheFormatterReadsAlike() {
        Random random = new Random(3);
        List<String> sound =
                List.of("2024-02-29T23:59:59Z", "2025-01-15T10:50:00.250+05:30", "1999-12-31T00:00:00-08:00");
        sound.forEach(text -> assertThat(PlainIsoTime.parse(text))
                .isEqualTo(OffsetDateTime.parse(text).toInstant()));
        int read = 0;
        for (int round = 0; round < 5000; round++) {
            StringBuilder text = new StringBuilder(sound.get(round % sound.size()));
            int at = random.nextInt(text.length());
            text.replace(
                    at, at + random.nextInt(2), Character.toString("0123456789+-:.TZ ".charAt(random.nextInt(17))));
            Instant fast = PlainIsoTime.parse(text.toString());
            if (fast != null) {
                assertThat(fast).isEqualTo(OffsetDateTime.parse(text).toInstant());
                read++;
            }
        }
        assertThat(read).isGreaterThan(100);
    }
}
