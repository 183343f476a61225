package io.github.ringsizer.edge;

import static io.github.ringsizer.testing.Fixtures.SCENE;
import static io.github.ringsizer.testing.Fixtures.builder;
import static io.github.ringsizer.testing.Fixtures.handWith;
import static io.github.ringsizer.testing.Fixtures.measure;
import static io.github.ringsizer.testing.Fixtures.millimetres;
import static io.github.ringsizer.testing.Fixtures.truthful;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.ringsizer.Measurement;
import io.github.ringsizer.MethodComparison;
import io.github.ringsizer.RingSizerBuilder;
import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.hand.AxisMethod;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.hand.HandLandmarker;
import io.github.ringsizer.result.Warning;
import io.github.ringsizer.testing.Fixtures;
import io.github.ringsizer.testing.Refiners;
import io.github.ringsizer.testing.scene.HardCase;
import io.github.ringsizer.testing.scene.RenderedScene;
import java.awt.image.BufferedImage;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class MethodsTest {
    private static final double TRUE_MM = SCENE.widthMm(Finger.INDEX);

    @ParameterizedTest
    @CsvSource({"AUTO,sobel", "CONTOUR,contour", "SOBEL,sobel", "COMPARE,compare"})
    void eachEdgeMethodIsRight(EdgeMethod method, String reported) {
        Measurement result = measure(builder().edgeMethod(method));

        assertThat(millimetres(result)).isCloseTo(TRUE_MM, within(0.3));
        assertThat(result.toJson()).contains("\"edge_method_used\":\"" + reported + "\"");
        assertThat(result.fallbackReason()).isEmpty();
        assertThat(result.methodComparison().isPresent()).isEqualTo(method == EdgeMethod.COMPARE);
    }

    @Test
    void compareReportsWhatEachMethodGivesAlone() {
        MethodComparison both = measure(builder().edgeMethod(EdgeMethod.COMPARE))
                .methodComparison()
                .orElseThrow();

        assertThat(both.contourCm())
                .isEqualTo(measure(builder().edgeMethod(EdgeMethod.CONTOUR))
                        .fingerOuterDiameterCm()
                        .orElseThrow());
        assertThat(both.sobelCm())
                .isEqualTo(measure(builder().edgeMethod(EdgeMethod.SOBEL)).fingerOuterDiameterCm());
        assertThat(both.differenceCm()).hasValue(both.sobelCm().orElseThrow() - both.contourCm());
        assertThat(both.recommendation()).isEqualTo(EdgeMethod.SOBEL);
    }

    @ParameterizedTest
    @EnumSource(AxisMethod.class)
    void eachAxisMethodIsRight(AxisMethod method) {
        Measurement result = measure(builder().axisMethod(method));

        assertThat(millimetres(result)).isCloseTo(TRUE_MM, within(0.3));
        assertThat(result.zoneCenterPx().orElseThrow().distanceTo(SCENE.zoneCentre(Finger.INDEX)))
                .isLessThan(0.15 * result.silhouetteWidthPx().orElseThrow());
    }

    @Test
    void unsoundLandmarksFallBackToTheMask() {
        List<HandLandmarker> unsound = List.of(
                handWith(points -> Collections.swap(points, 6, 7)),
                handWith(points -> points.set(7, points.get(6))),
                handWith(points -> points.set(7, new Point(Double.NaN, Double.NaN))),
                handWith(points -> points.set(8, new Point(Double.POSITIVE_INFINITY, 0))));

        for (HandLandmarker landmarker : unsound) {
            Measurement result = measure(truthful().handLandmarker(landmarker));
            assertThat(millimetres(result)).isCloseTo(TRUE_MM, within(0.3));
            assertThat(result.toJson())
                    .isEqualTo(measure(truthful().handLandmarker(landmarker).axisMethod(AxisMethod.PCA))
                            .toJson());
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {-0.45, -0.25, 0.25, 0.45})
    void landmarksOffTheCentreLineStillLeadToTheFinger(double widths) {
        List<Point> edges = SCENE.zoneEdges(Finger.INDEX);
        Point shift = edges.get(1).minus(edges.get(0)).times(widths);

        Measurement result = measure(truthful().handLandmarker(handWith(points -> points.replaceAll(shift::plus))));

        assertThat(millimetres(result)).isCloseTo(TRUE_MM, within(0.3));
    }

    @ParameterizedTest
    @CsvSource({"3,false", "5,true", "7,true"})
    void sobelSettingsTakeEffectAndStayRight(int kernelSize, boolean subpixel) {
        double width = millimetres(measure(builder()
                .edgeMethod(EdgeMethod.SOBEL)
                .sobelKernelSize(kernelSize)
                .subpixel(subpixel)));

        assertThat(width).isCloseTo(TRUE_MM, within(0.35)).isNotEqualTo(millimetres(measure(builder())));
    }

    @Test
    void autoSaysWhyItFallsBackToTheContour() {
        double widthPx = measure(truthful()).silhouetteWidthPx().orElseThrow();

        assertFallsBack(truthful().edgeRefiner(Refiners.faintAndJagged()), "quality_score_low_0\\.[0-6]\\d");
        assertFallsBack(truthful().sobelThreshold(2000), "quality_score_low_0\\.00");
        assertFallsBack(truthful().edgeRefiner(Refiners.onEveryThirdRow()), "consistency_low_0\\.3\\d");
        assertFallsBack(truthful().edgeRefiner(Refiners.scaled(0.3)), "width_unreasonable");
        assertFallsBack(
                truthful().edgeRefiner(Refiners.scaled(1.6)).pixelsPerCm(widthPx / 1.8), "disagreement_with_contour");
    }

    @Test
    void sobelWorksFromGradientsAloneWhereThereIsNoMask() {
        // The finger shows for the length of the ring zone only: too little for a mask.
        BufferedImage image = Fixtures.indexCovered(-2, 2);
        int top = (int) SCENE.axisPoint(Finger.INDEX, 0.31).y();
        int bottom = (int) SCENE.axisPoint(Finger.INDEX, 0.2).y();
        image.createGraphics()
                .drawImage(SCENE.image().getSubimage(0, top, image.getWidth(), bottom - top), 0, top, null);

        Measurement result = measure(truthful().edgeMethod(EdgeMethod.SOBEL), image);

        assertThat(measure(truthful(), image).isMeasured()).isFalse();
        assertThat(millimetres(result)).isCloseTo(TRUE_MM, within(0.8));
        assertThat(result.warnings()).contains(Warning.EDGES_UNCERTAIN);
    }

    @Test
    void autoPicksAFingerThatCanBeMeasured() {
        RenderedScene ringed = HardCase.GOLD_RING.apply(Fixtures.EASY).render();

        Measurement result = measure(builder().finger(Finger.AUTO), ringed.jpeg());

        assertThat(result.finger()).isIn(Finger.MIDDLE, Finger.RING, Finger.PINKY);
        assertThat(millimetres(result)).isCloseTo(ringed.widthMm(result.finger()), within(0.3));
    }

    @Test
    void aKnownScaleSkipsTheCardAndTheHeight() {
        Measurement result = measure(builder().pixelsPerCm(60).cardDetector(photo -> {
            throw new AssertionError("searched for a card");
        }));

        assertThat(result.fingerOuterDiameterCm().orElseThrow())
                .isCloseTo(result.silhouetteWidthPx().orElseThrow() / 60, within(1e-9));
        assertThat(result.uncorrectedDiameterCm()).isEqualTo(result.fingerOuterDiameterCm());
        assertThat(result.cardDetected()).isFalse();
        assertThat(result.scalePxPerCm()).hasValue(60);
    }

    @Test
    void aHigherFingerIsANarrowerOne() {
        double usual = millimetres(measure(builder()));

        assertThat(millimetres(measure(builder().fingerHeightRatio(1.5)))).isLessThan(usual - 0.4);
        assertThat(millimetres(measure(builder().fingerHeightMm(SCENE.axisHeightMm(Finger.INDEX)))))
                .isCloseTo(TRUE_MM, within(0.15));
    }

    private static void assertFallsBack(RingSizerBuilder builder, String reason) {
        Measurement result = measure(builder);

        assertThat(result.fallbackReason().orElse("")).matches(reason);
        assertThat(result.toJson()).contains("\"edge_method_used\":\"contour_fallback\"");
        assertThat(result.silhouetteWidthPx())
                .isEqualTo(measure(builder.edgeMethod(EdgeMethod.CONTOUR)).silhouetteWidthPx());
    }
}
