package io.github.ringsizer.internal.solve.views;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.github.ringsizer.CombinedMeasurement;
import io.github.ringsizer.RingSizer;
import io.github.ringsizer.confidence.ConfidenceLevel;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.internal.math.Stats;
import io.github.ringsizer.photo.PhotoSource;
import io.github.ringsizer.size.RingFit;
import io.github.ringsizer.size.RingSize;
import io.github.ringsizer.testing.Fixtures;
import io.github.ringsizer.testing.Shared;
import io.github.ringsizer.testing.scene.RenderedScene;
import io.github.ringsizer.testing.scene.Scene;
import io.github.ringsizer.testing.scene.Table;
import io.github.ringsizer.testing.scene.Views;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Views from far aside measure the girth, and never cost the size that the others give. */
class MeasuredGirthTest {
    private static final RingSizer SIZER = Fixtures.builder().build();

    private static final Scene HAND =
            Scene.seeded(7600).size(1080, 1440).table(Table.GREY).exif(false).squareFingers();

    private static final List<PhotoSource> SWEEP =
            sources(Views.of(HAND.wellSpread()).swept().render());

    @ParameterizedTest
    @ValueSource(doubles = {0.9, 1.1})
    void fingersOfOneWidthAndAnotherDepthGetTheirOwnGirth(double deeper) {
        List<RenderedScene> views =
                Views.of(HAND.wellSpread().deeper(deeper)).swept().render();

        for (CombinedMeasurement result : SIZER.measureAllViews(sources(views)).subList(0, 3)) {
            double tape = views.get(0).girthMm(result.finger());
            assertThat(result.isGirthMeasured()).isTrue();
            assertThat(result.fingerCircumferenceMm().orElseThrow() / Math.PI)
                    .as("%s", result.finger())
                    .isCloseTo(tape / Math.PI, within(0.5));
        }
    }

    @Test
    void theRangeNarrowsAndTheWidthStays() {
        CombinedMeasurement five = SIZER.measureViews(SWEEP, Finger.MIDDLE);
        CombinedMeasurement three = SIZER.measureViews(SWEEP.subList(0, 3), Finger.MIDDLE);

        assertSameWidth(five, three);
        assertThat(five.toJson()).contains("\"girth_method\":\"measured\"");
        assertThat(three.isGirthMeasured()).isFalse();
        assertThat(five.usedIndices()).containsExactly(0, 1, 2, 3, 4);
        assertThat(five.ringSize().orElseThrow().uncertaintyMm())
                .isBetween(1.96 * 0.25, three.ringSize().orElseThrow().uncertaintyMm() - 0.1);
    }

    @Test
    void aHandThatMovedOnTheWayRoundGetsTheSizeOfItsThreeViews() {
        List<PhotoSource> photos = sources(
                Views.of(HAND.wellSpread()).swept().handMoved(3, 6, 5, 3).render());
        CombinedMeasurement five = SIZER.measureViews(photos, Finger.RING);
        CombinedMeasurement three = SIZER.measureViews(photos.subList(0, 3), Finger.RING);

        assertSameWidth(five, three);
        assertThat(five.isGirthMeasured()).isFalse();
        assertThat(five.ringSize()).isEqualTo(three.ringSize());
    }

    @Test
    void aSideThatANeighbourHidesWidensTheRangeAndDoesNotShrinkTheRing() {
        List<RenderedScene> views = Views.of(HAND).swept().render();
        CombinedMeasurement crowded = SIZER.measureViews(sources(views), Finger.MIDDLE);
        RingSize ring = SIZER.refit(crowded, RingFit.defaults().withKnuckleFactor(0))
                .ringSize()
                .orElseThrow();

        assertThat(views.subList(3, 5)).allMatch(view -> view.zoneMeetsNeighbour(Finger.MIDDLE));
        assertSameWidth(crowded, SIZER.measureViews(sources(views.subList(0, 3)), Finger.MIDDLE));
        assertThat(ring.innerDiameterMm())
                .isCloseTo(views.get(0).girthMm(Finger.MIDDLE) / Math.PI, within(ring.uncertaintyMm()));
        assertThat(ring.uncertaintyMm())
                .isGreaterThan(SIZER.measureViews(SWEEP, Finger.MIDDLE)
                        .ringSize()
                        .orElseThrow()
                        .uncertaintyMm());
    }

    @Test
    void aStoredResultKeepsItsGirth() {
        CombinedMeasurement live = SIZER.measureViews(SWEEP, Finger.INDEX);
        CombinedMeasurement stored = CombinedMeasurement.fromJson(live.toJson());

        assertThat(stored).isEqualTo(live);
        assertThat(stored.isGirthMeasured()).isTrue();
        assertThat(SIZER.refit(stored, RingFit.defaults().withAllowanceMm(0.2))
                        .ringSize()
                        .orElseThrow()
                        .innerDiameterMm())
                .isCloseTo(live.ringSize().orElseThrow().innerDiameterMm() + 0.2, within(1e-9));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> CombinedMeasurement.fromJson(
                        live.toJson().replace("\"exact_girth\":\"", "\"exact_girth\":\"1")))
                .withMessageContaining("exact_girth");
    }

    @Test
    void onPathTracedHandsTheMeasurementBeatsTheEstimateAndItsRangeHolds() {
        List<double[]> errors = new ArrayList<>();
        Shared.forEachHand(
                "lit/sweeps",
                (photos, row) -> SIZER.measureAllViews(photos).subList(0, 3).forEach(result -> {
                    double tape =
                            Double.parseDouble(row.get(result.finger().name().toLowerCase(Locale.ROOT) + "_girth_mm"))
                                    / Math.PI;
                    RingSize ring = result.ringSize().orElseThrow();
                    assertThat(result.isGirthMeasured()).isTrue();
                    errors.add(new double[] {
                        result.fingerCircumferenceMm().orElseThrow() / Math.PI - tape,
                        RingFit.defaults().girthFactor(result.finger()) * Fixtures.millimetres(result) - tape,
                        Math.abs(ring.innerDiameterMm() - tape) / ring.uncertaintyMm()
                    });
                }));

        assertThat(Stats.inQuadrature(
                        errors.stream().mapToDouble(error -> error[0]).toArray()))
                .isLessThan(0.8
                        * Stats.inQuadrature(
                                errors.stream().mapToDouble(error -> error[1]).toArray()));
        assertThat(errors).hasSize(12).filteredOn(error -> error[2] <= 1).hasSizeGreaterThanOrEqualTo(11);
    }

    private static void assertSameWidth(CombinedMeasurement five, CombinedMeasurement three) {
        assertThat(five.fingerOuterDiameterCm()).isPresent().isEqualTo(three.fingerOuterDiameterCm());
        assertThat(five.confidenceLevel()).contains(ConfidenceLevel.HIGH);
    }

    private static List<PhotoSource> sources(List<RenderedScene> views) {
        return views.stream().map(view -> PhotoSource.of(view.jpeg())).toList();
    }
}
