package io.github.ringsizer.accuracy;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.ringsizer.CombinedMeasurement;
import io.github.ringsizer.RingSizer;
import io.github.ringsizer.result.Warning;
import io.github.ringsizer.testing.Scores;
import io.github.ringsizer.testing.Shared;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Path-traced hands in real rooms' light. They are other hands, lights and tables than the edge network was trained on. */
class RealLightTest {
    private record Results(Scores above, Scores views) {}

    @Test
    void inRoomsAndUnderASideLight() {
        Results results = measure("rooms", "side-light");

        results.views.assertHonest(1, 0.5);
        assertThat(results.views.meanError()).isLessThanOrEqualTo(0.17);
        assertThat(results.views.shareHigh()).isGreaterThanOrEqualTo(0.85);
        results.above.assertHonest(0.95, 0.9);
        assertThat(results.above.meanError()).isLessThanOrEqualTo(0.30);
        assertThat(results.above.shareHigh()).isGreaterThanOrEqualTo(0.6);
    }

    @Test
    void viewsFindAnUltraWideLens() {
        assertThat(measure("ultra-wide").views.meanError()).isLessThanOrEqualTo(0.3);
    }

    private static Results measure(String... folders) {
        Results results = new Results(new Scores(), new Scores());
        try (RingSizer sizer = RingSizer.builder().build()) {
            for (String folder : folders) {
                Shared.forEachHand("lit/" + folder, (photos, row) -> {
                    List<CombinedMeasurement> fingers = sizer.measureAllViews(photos);
                    assertThat(fingers)
                            .as(row.get("file"))
                            .noneMatch(finger -> finger.warnings().contains(Warning.HAND_MOVED));
                    results.views.add(fingers, Shared.widths(row));
                    results.above.add(
                            fingers.stream()
                                    .map(finger -> finger.measurements().get(0))
                                    .toList(),
                            Shared.widths(row));
                });
            }
        }
        return results;
    }
}
