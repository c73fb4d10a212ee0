package org.bearingwatch.console.state;

import static org.assertj.core.api.Assertions.assertThat;

import org.bearingwatch.console.Examples;
import org.bearingwatch.model.reading.RejectionCause;
import org.junit.jupiter.api.Test;

class RejectionsTest {
    @Test
    void madeUpIdsShareAGroupWhileRegisteredBridgesKeepTheirOwn() {
        Rejections rejections = new Rejections(new Coverage(), "real"::equals);
        for (int i = 0; i < 5_000; i++) {
            rejections.add(Examples.rejection("made-up-" + i, RejectionCause.UNKNOWN_BRIDGE, "x".repeat(2_000)), i);
        }
        rejections.add(Examples.rejection("real", RejectionCause.NO_VALUE, "{}"), 5_000);

        assertThat(rejections.groups()).hasSize(Rejections.MAX_GROUPS + 2);
        assertThat(rejections.total()).isEqualTo(5_001);
        assertThat(rejections.total("real")).isEqualTo(1);
        RejectionGroup others = rejections.groups().get(0);
        assertThat(others.otherBridges()).isTrue();
        assertThat(others.samples())
                .hasSize(5)
                .allSatisfy(sample -> assertThat(sample.excerpt()).hasSizeLessThan(500));
    }
}
