package io.github.ringsizer;

import static io.github.ringsizer.testing.Fixtures.measure;
import static io.github.ringsizer.testing.Fixtures.millimetres;
import static io.github.ringsizer.testing.Fixtures.truthful;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.github.ringsizer.confidence.ConfidenceLevel;
import io.github.ringsizer.edge.EdgeMethod;
import io.github.ringsizer.edge.EdgeRefiner;
import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.internal.solution.ErrorBudget;
import io.github.ringsizer.internal.solution.Width;
import io.github.ringsizer.result.FailReason;
import io.github.ringsizer.result.Warning;
import io.github.ringsizer.size.Calibration;
import io.github.ringsizer.testing.Fixtures;
import io.github.ringsizer.testing.scene.Metal;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CombinedMeasurementTest {
    private static final RingSizer SIZER = truthful().build();
    private static final Measurement FAILED = SIZER.measure(new byte[0]);

    @Test
    void dropsAnOutlierPassesOverAFailureAndSaysWhich() {
        CombinedMeasurement combined = SIZER.combine(List.of(shot(-0.1), FAILED, shot(2), shot(0.1), shot(0)));

        assertThat(combined.usedIndices()).containsExactly(0, 3, 4);
        assertThat(combined.outlierIndices()).containsExactly(2);
        assertThat(10 * combined.fingerOuterDiameterCm().orElseThrow()).isCloseTo(millimetres(shot(0)), within(1e-6));
        assertThat(combined.uncertaintyCm().orElseThrow())
                .isLessThan(shot(0).uncertaintyCm().orElseThrow());
        assertThat(combined.confidenceLevel()).contains(ConfidenceLevel.HIGH);
        assertThat(combined.toJson())
                .contains("\"used\":[0,3,4],\"outliers\":[2]", "\"ring_size\":{", "image_unreadable");
    }

    @Test
    void noNumberOfShotsRemovesTheErrorThatTheyShare() {
        Width mean = Width.mean(IntStream.range(0, 400)
                .mapToObj(i -> new Width(18 + i * 1e-6, ErrorBudget.ofTotals(0.2, 0.15)))
                .toList());

        assertThat(mean.error().perShot()).isCloseTo(0.2 / 20, within(1e-9));
        assertThat(mean.error().shared()).isCloseTo(0.15, within(1e-9));
    }

    @Test
    void onePhotoSentTwiceNarrowsNothing() {
        assertThat(SIZER.combine(List.of(shot(0), shot(0))).uncertaintyCm())
                .isEqualTo(SIZER.combine(List.of(shot(0))).uncertaintyCm());
    }

    @Test
    void onePhotoSentTwiceOutvotesNoOther() {
        CombinedMeasurement once = SIZER.combine(List.of(shot(0), shot(2.5)));
        CombinedMeasurement twice = SIZER.combine(List.of(shot(0), shot(0), shot(2.5)));

        assertThat(twice.usedIndices()).containsExactly(0, 1, 2);
        assertThat(twice.ringSize()).isEqualTo(once.ringSize());
        assertThat(twice.confidence()).isEqualTo(once.confidence());
        assertThat(SIZER.combine(List.of(shot(0), shot(2.5), shot(0.1), shot(2.5)))
                        .outlierIndices())
                .containsExactly(1, 3);
    }

    @Test
    void aKnuckleThatOneShotMeasuredIsMeasured() {

        Point knuckle = Fixtures.SCENE.hand().landmarks(Finger.INDEX).get(1);
        Measurement without = measure(truthful()
                .edgeMethod(EdgeMethod.SOBEL)
                .edgeRefiner(
                        region -> region.patch().window().fromPhoto(knuckle).y() > 0
                                ? List.of()
                                : EdgeRefiner.sobel().refine(region)));

        assertThat(without.warnings()).containsExactly(Warning.KNUCKLE_NOT_MEASURED);
        assertThat(SIZER.combine(List.of(without)).warnings()).containsExactly(Warning.KNUCKLE_NOT_MEASURED);
        assertThat(SIZER.combine(List.of(without, shot(0.1))).warnings()).isEmpty();
    }

    @Test
    void shotsThatDisagreeWithNoMajorityWidenTheInterval() {
        CombinedMeasurement combined = SIZER.combine(List.of(shot(-1), shot(1)));

        assertThat(combined.outlierIndices()).isEmpty();
        assertThat(combined.uncertaintyCm().orElseThrow()).isGreaterThan(0.1);
        assertThat(combined.warnings()).contains(Warning.WIDE_INTERVAL);
        assertThat(combined.confidenceLevel()).contains(ConfidenceLevel.LOW);
    }

    @Test
    void oneShotStaysAsItIs() {
        Measurement one = shot(0);
        CombinedMeasurement combined = SIZER.combine(List.of(one));

        assertThat(combined.uncertaintyCm().orElseThrow())
                .isCloseTo(one.uncertaintyCm().orElseThrow(), within(1e-12));
        assertThat(combined.knuckleDiameterCm().orElseThrow())
                .isCloseTo(one.knuckleDiameterCm().orElseThrow(), within(1e-12));
    }

    @Test
    void onlyFailuresGiveAFailure() {
        CombinedMeasurement combined = SIZER.combine(List.of(FAILED, FAILED));

        assertThat(combined.failReason()).contains(FailReason.IMAGE_UNREADABLE);
        assertThat(combined.toJson()).startsWith("{\"finger_outer_diameter_cm\":null");
    }

    @Test
    void aRingIsNamedBeforeOtherFailures() {
        Measurement ringed = Fixtures.measure(
                truthful(),
                Fixtures.EASY.ring(Finger.INDEX, Metal.GOLD).render().image());

        assertThat(SIZER.combine(List.of(FAILED, ringed)).hintCode()).contains("ring_on_finger");
    }

    @Test
    void shotsOfTwoFingersGiveNoSize() {
        CombinedMeasurement combined = SIZER.combine(List.of(shot(0), shot(0.1), shot(-0.1), shot(2), shot(2.1)));

        assertThat(combined.hintCode()).contains("photos_disagree");
        assertThat(combined.confidenceLevel()).contains(ConfidenceLevel.LOW);
    }

    @Test
    void refusesToMixFingers() {
        assertThatIllegalArgumentException()
                .isThrownBy(() ->
                        SIZER.combine(List.of(shot(0), measure(truthful().finger(Finger.RING)))))
                .withMessageContaining("[INDEX, RING]");
        assertThatIllegalArgumentException().isThrownBy(() -> SIZER.combine(List.of()));
    }

    private static Measurement shot(double offMm) {
        return measure(truthful().calibration(Calibration.of(1, offMm, 0)));
    }
}
