package io.github.ringsizer.internal.observe.card.propose;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class CrossingsTest {
    private static final List<Segment> LINE = List.of(new Segment(0, 0, 1, 0, 50));

    @Test
    void dropsALineThatIsCrossedAllAlong() {
        assertThat(Crossings.uncrossed(LINE, List.of(upright(-25, 0), upright(0, 0), upright(25, 0))))
                .isEmpty();
    }

    @Test
    void keepsASideAtWhichOtherLinesStop() {
        assertThat(Crossings.uncrossed(LINE, List.of(upright(-25, 20), upright(0, 20), upright(25, 20))))
                .isEqualTo(LINE);
    }

    @Test
    void keepsTheClearPartOfASideThatRunsOnInTheCloth() {
        assertThat(Crossings.uncrossed(LINE, List.of(upright(20, 0), upright(30, 0), upright(40, 0))))
                .containsExactly(new Segment(-15, 0, 1, 0, 35));
    }

    private static Segment upright(double x, double y) {
        return new Segment(x, y, 0, 1, 20);
    }
}
