package io.github.ringsizer;

import static io.github.ringsizer.testing.Fixtures.EASY;
import static io.github.ringsizer.testing.Fixtures.SCENE;
import static io.github.ringsizer.testing.Fixtures.builder;
import static io.github.ringsizer.testing.Fixtures.measure;
import static io.github.ringsizer.testing.Fixtures.millimetres;
import static io.github.ringsizer.testing.Fixtures.truthful;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.ringsizer.confidence.ConfidenceLevel;
import io.github.ringsizer.edge.FingerSegmenter;
import io.github.ringsizer.edge.Mask;
import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.internal.math.Line;
import io.github.ringsizer.internal.math.Stats;
import io.github.ringsizer.photo.Window;
import io.github.ringsizer.result.FailReason;
import io.github.ringsizer.testing.Fixtures;
import io.github.ringsizer.testing.scene.RenderedScene;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A shop's own segmentation model, card or camera rig. */
class OwnEquipmentTest {
    private static final double TRUE_MM = SCENE.widthMm(Finger.INDEX);

    @Test
    void aMaskGivesTheWidthWhereOurOwnTracingFails() {
        BufferedImage hidden = Fixtures.indexCovered(-2, 2);
        Measurement result = measure(truthful().fingerSegmenter(indexMask(1)), hidden);

        assertThat(measure(truthful(), hidden).failReason()).contains(FailReason.FINGER_ISOLATION_FAILED);

        assertThat(millimetres(result)).isCloseTo(TRUE_MM, within(0.25));
    }

    @Test
    void aMaskThatDisagreesWithOurEdgesIsBelievedAndNamed() {
        Measurement exact = measure(truthful().fingerSegmenter(indexMask(1)));
        Measurement wider = measure(truthful().fingerSegmenter(indexMask(1.06)));

        assertThat(millimetres(exact)).isCloseTo(TRUE_MM, within(0.15));
        assertThat(exact.zoneCenterPx().orElseThrow().distanceTo(SCENE.zoneCentre(Finger.INDEX)))
                .isLessThan(10);
        assertThat(millimetres(wider) / millimetres(exact)).isCloseTo(1.06, within(0.006));
        assertThat(wider.confidenceLevel()).contains(ConfidenceLevel.HIGH);
        assertThat(wider.toJson()).contains("\"edge_method_used\":\"mask\"");
    }

    @Test
    void noMaskLeavesItToUsAndAnEmptyOneIsARefusal() {
        Mask nothing = Mask.of(Window.around(new Point(0, 0), new Point(0, -1), 1, 1, 1), new float[1]);

        assertThat(measure(builder().fingerSegmenter((photo, hand, finger) -> Optional.empty()))
                        .toJson())
                .isEqualTo(measure(builder()).toJson());
        assertThat(measure(builder().fingerSegmenter((photo, hand, finger) -> Optional.of(nothing)))
                        .failReason())
                .contains(FailReason.FINGER_ISOLATION_FAILED);
        assertThatThrownBy(() -> measure(builder().fingerSegmenter((photo, hand, finger) -> null)))
                .isInstanceOf(PluginException.class)
                .hasMessageContaining("FingerSegmenter");
        assertThatIllegalArgumentException().isThrownBy(() -> Mask.of(nothing.window(), new float[] {255}));
    }

    @ParameterizedTest
    @CsvSource({"90,50,0", "105,74,4", "70,35,2"})
    void aCardOfAnotherSizeGivesTheScale(double length, double width, double radius) {
        byte[] photo = EASY.cardSize(length, width, radius).render().jpeg();
        Measurement result = measure(builder().cardSizeMm(length, width, radius), photo);

        assertThat(millimetres(result)).isCloseTo(TRUE_MM, within(0.25));
        assertThat(result.confidenceLevel()).contains(ConfidenceLevel.HIGH);
        assertThat(measure(builder(), photo).confidenceLevel().orElse(ConfidenceLevel.LOW))
                .isNotEqualTo(ConfidenceLevel.HIGH);
    }

    @Test
    void aRigThatKnowsItsDistanceAllowsForTheFingersHeight() {
        RenderedScene scene = EASY.tilt(0).distance(230).noCard().render();
        RingSizerBuilder rig = builder().pixelsPerCm(10 * scene.focalLengthPx() / 230);

        assertThat(millimetres(measure(rig, scene.jpeg()))).isGreaterThan(TRUE_MM + 0.9);
        assertThat(millimetres(measure(rig.cameraDistanceMm(230), scene.jpeg())))
                .isCloseTo(TRUE_MM, within(0.2));
        assertThat(millimetres(measure(rig.fingerHeightMm(scene.axisHeightMm(Finger.INDEX)), scene.jpeg())))
                .isCloseTo(TRUE_MM, within(0.12));
    }

    @Test
    void whatCannotWorkIsRefused() {
        assertThatIllegalStateException()
                .isThrownBy(() -> builder().cameraDistanceMm(300).build())
                .withMessageContaining("pixelsPerCm");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> builder().cardSizeMm(60, 60, 0))
                .withMessageContaining("length over its width");
    }

    /** The index finger alone, from its web on, as a rod with a round end. */
    private static FingerSegmenter indexMask(double widening) {
        List<Point> edges = SCENE.zoneEdges(Finger.INDEX);
        Line axis = Line.through(SCENE.axisPoint(Finger.INDEX, 0), SCENE.axisPoint(Finger.INDEX, 1));
        double radius = widening * edges.get(0).distanceTo(edges.get(1)) / 2;
        double end = axis.along(SCENE.axisPoint(Finger.INDEX, 1)) - radius;
        Window window = Window.around(axis.at(end / 2), new Point(0, -1), 2, 400, 400);
        float[] coverage = new float[400 * 400];
        for (int i = 0; i < coverage.length; i++) {
            Point point = window.toPhoto(i % 400, i / 400);
            double inside =
                    Math.min(axis.along(point), radius - point.distanceTo(axis.at(Math.min(end, axis.along(point)))));
            coverage[i] = (float) Stats.ramp(inside, -2, 2);
        }
        return (photo, hand, finger) ->
                finger == Finger.INDEX ? Optional.of(Mask.of(window, coverage)) : Optional.empty();
    }
}
