package io.github.ringsizer.result;

import static io.github.ringsizer.testing.Fixtures.EASY;
import static io.github.ringsizer.testing.Fixtures.SCENE;
import static io.github.ringsizer.testing.Fixtures.builder;
import static io.github.ringsizer.testing.Fixtures.handWith;
import static io.github.ringsizer.testing.Fixtures.measure;
import static io.github.ringsizer.testing.Fixtures.truthful;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.ringsizer.Measurement;
import io.github.ringsizer.RingSizer;
import io.github.ringsizer.card.Card;
import io.github.ringsizer.edge.EdgeMethod;
import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.hand.AxisMethod;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.internal.math.Line;
import io.github.ringsizer.photo.PhotoLimits;
import io.github.ringsizer.testing.Fixtures;
import io.github.ringsizer.testing.Pictures;
import io.github.ringsizer.testing.scene.HardCase;
import java.awt.image.BufferedImage;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class FailReasonsTest {
    @ParameterizedTest
    @EnumSource(
            value = FailReason.class,
            names = {"UNKNOWN", "RING_NOT_DETECTED", "SEVERAL_RINGS"},
            mode = EnumSource.Mode.EXCLUDE)
    void eachIsReachedWithAHintAndNoWidth(FailReason reason) {
        Measurement result = provoke(reason);

        assertThat(result.failReason()).contains(reason);
        assertThat(result.hint()).contains(reason.hint());
        assertThat(result.isMeasured()).isFalse();
        assertThat(result.fingerOuterDiameterCm()).isEmpty();
        assertThat(result.confidence()).isEmpty();
    }

    @Test
    void theCardIsNamedFirstWhenTheHandIsMissingToo() {
        Measurement result = measure(builder(), EASY.noHand().noCard().render().jpeg());

        assertThat(result.failReason()).contains(FailReason.CARD_NOT_DETECTED);
        assertThat(result.fingerDetected()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.4, 3})
    void aCardThatWouldMakeTheHandAGiantsOrADollsIsNoCard(double factor) {
        Point centre = Line.centroid(SCENE.cardCorners());
        Card card = Card.of(
                SCENE.cardCorners().stream()
                        .map(corner -> centre.toward(corner, factor))
                        .toList(),
                1,
                0.2);

        assertThat(measure(truthful().cardDetector(photo -> List.of(card))).failReason())
                .contains(FailReason.CARD_NOT_DETECTED);
    }

    @ParameterizedTest
    @CsvSource({"1,1", "2,3", "5000,1", "1,5000", "40,30"})
    void aTinyOrThinImageHasNoCard(int width, int height) {
        assertThat(measure(builder(), new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB))
                        .failReason())
                .contains(FailReason.CARD_NOT_DETECTED);
    }

    private static Measurement provoke(FailReason reason) {
        return switch (reason) {
            case IMAGE_UNREADABLE -> measure(builder(), "Dear jeweller".getBytes(StandardCharsets.UTF_8));
            case IMAGE_TOO_LARGE ->
                measure(builder().limits(PhotoLimits.defaults().withMaxPixels(1_000_000)));
            case CARD_NOT_DETECTED -> measure(builder(), EASY.noCard().render().jpeg());
            case HAND_NOT_DETECTED -> measure(builder(), EASY.noHand().render().jpeg());
            case VIEW_TOO_TILTED -> measure(builder(), EASY.tilt(48).render().jpeg());
            case FINGER_CURLED ->
                measure(builder(), EASY.curled(Finger.INDEX).render().jpeg());
            case FINGER_ISOLATION_FAILED -> measure(truthful(), Fixtures.indexCovered(-2, 2));
            case FINGER_MASK_TOO_SMALL ->
                measure(
                        RingSizer.builder()
                                .pixelsPerCm(7)
                                .handLandmarker(handWith(points -> points.replaceAll(p -> p.times(0.125)))),
                        Pictures.scaled(SCENE.image(), 0.125));
            case CONTOUR_EXTRACTION_FAILED -> measure(truthful(), withoutTheIndexFingersLeftSide());
            case AXIS_ESTIMATION_FAILED -> {
                // The frame cuts the finger at its middle knuckle, which leaves a stub as wide as it is long.
                int top = (int) SCENE.hand().landmarks(Finger.INDEX).get(1).y() - 5;
                yield measure(
                        RingSizer.builder()
                                .pixelsPerCm(50)
                                .axisMethod(AxisMethod.PCA)
                                .handLandmarker(handWith(points -> points.replaceAll(p -> p.minus(new Point(0, top))))),
                        SCENE.image()
                                .getSubimage(
                                        0,
                                        top,
                                        SCENE.image().getWidth(),
                                        SCENE.image().getHeight() - top));
            }
            case ZONE_LOCALIZATION_FAILED ->
                measure(truthful().handLandmarker(handWith(points -> {
                    points.set(5, points.get(5).toward(points.get(6), 0.5));
                    points.set(6, points.get(5).toward(points.get(8), 0.1));
                })));
            case ZONE_OUT_OF_FRAME ->
                measure(
                        truthful(),
                        SCENE.image().getSubimage(0, 0, SCENE.image().getWidth(), (int)
                                SCENE.zoneCentre(Finger.INDEX).y()));
            case RING_ON_FINGER ->
                measure(builder(), HardCase.GOLD_RING.apply(EASY).render().jpeg());
            case CARD_ON_HAND -> measure(builder(), EASY.cardOnHand().render().jpeg());
            case RING_NOT_DETECTED, SEVERAL_RINGS -> throw new IllegalArgumentException("LooseRingTest reaches it");
            case UNKNOWN -> throw new IllegalArgumentException("Only a stored result has it");
            case IMAGE_TOO_BLURRY ->
                measure(truthful(), EASY.defocus(12).render().jpeg());
            case WIDTH_MEASUREMENT_FAILED -> measure(builder().pixelsPerCm(500));
            case SOBEL_EDGE_REFINEMENT_FAILED ->
                measure(builder().edgeMethod(EdgeMethod.SOBEL).sobelThreshold(2000));
        };
    }

    /** Each row's colour at the finger's centre runs on to the photo's left border. */
    private static BufferedImage withoutTheIndexFingersLeftSide() {
        Line axis = Line.through(SCENE.axisPoint(Finger.INDEX, 0), SCENE.axisPoint(Finger.INDEX, 1));
        return Fixtures.painted(graphics -> IntStream.range(0, SCENE.image().getHeight())
                .forEach(y -> {
                    int x = (int) axis.intersection(new Line(new Point(0, y), new Point(1, 0)))
                            .x();
                    graphics.drawImage(SCENE.image().getSubimage(x, y, 1, 1), 0, y, x, 1, null);
                }));
    }
}
