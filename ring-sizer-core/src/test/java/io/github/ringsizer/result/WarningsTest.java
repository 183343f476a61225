package io.github.ringsizer.result;

import static io.github.ringsizer.testing.Fixtures.EASY;
import static io.github.ringsizer.testing.Fixtures.SCENE;
import static io.github.ringsizer.testing.Fixtures.builder;
import static io.github.ringsizer.testing.Fixtures.measure;
import static io.github.ringsizer.testing.Fixtures.truthful;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.ringsizer.Measurement;
import io.github.ringsizer.RingSizer;
import io.github.ringsizer.card.Card;
import io.github.ringsizer.confidence.ConfidenceLevel;
import io.github.ringsizer.edge.EdgeMethod;
import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.testing.Conditions;
import io.github.ringsizer.testing.Fixtures;
import io.github.ringsizer.testing.Pictures;
import io.github.ringsizer.testing.Refiners;
import io.github.ringsizer.testing.scene.Table;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.image.BufferedImage;
import java.awt.image.RescaleOp;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class WarningsTest {
    @ParameterizedTest
    @EnumSource(
            value = Warning.class,
            names = {
                "FOCAL_LENGTH_ASSUMED",
                "RING_OUT_OF_ROUND",
                "HAND_MOVED",
                "PHOTOS_DISAGREE",
                "VIEWS_TOO_ALIKE",
                "UNKNOWN"
            },
            mode = EnumSource.Mode.EXCLUDE)
    void eachIsReachedWithAHintAndRulesOutHighConfidence(Warning warning) {
        Measurement result = provoke(warning);

        assertThat(result.warnings()).as(result.toJson()).contains(warning);
        assertThat(result.hint()).contains(result.warnings().get(0).hint());
        assertThat(result.confidenceLevel()).as(result.toJson()).get().isNotEqualTo(ConfidenceLevel.HIGH);
    }

    @Test
    void aLowResultHasItsHintHoweverItIsCombined() {
        try (RingSizer sizer = truthful().build()) {
            Measurement low = provoke(Warning.LOW_CONFIDENCE);
            Measurement high = sizer.measure(SCENE.image());

            assertThat(sizer.combine(List.of(low)).hintCode()).contains("low_confidence");
            assertThat(sizer.combine(List.of(high)).warnings()).doesNotContain(Warning.LOW_CONFIDENCE);
        }
    }

    @Test
    void anEasyPhotoHasNone() {
        Measurement result = measure(builder());

        assertThat(result.warnings()).isEmpty();
        assertThat(result.hint()).isEmpty();
        assertThat(result.confidenceLevel()).contains(ConfidenceLevel.HIGH);
    }

    @Test
    void aPlainWhiteTableIsNeitherBlurNorOverexposure() {
        assertThat(measure(builder(), EASY.table(Table.WHITE).render().jpeg()).warnings())
                .isEmpty();
    }

    @Test
    void anUnknownFocalLengthWidensTheIntervalUntilTheCallerGivesIt() {
        Measurement assumed = provoke(Warning.FOCAL_LENGTH_ASSUMED);
        Measurement given = measure(builder().focalLength35mm(26), SCENE.image());

        assertThat(assumed.warnings()).contains(Warning.FOCAL_LENGTH_ASSUMED);
        assertThat(given.warnings()).isEmpty();
        assertThat(assumed.uncertaintyCm().orElseThrow())
                .isGreaterThan(given.uncertaintyCm().orElseThrow());
    }

    @Test
    void noConfidenceModelCanMakeADoubtfulResultHigh() {
        Measurement result = measure(
                builder().confidenceModel(evidence -> 1),
                EASY.fingersTouching().render().jpeg());

        assertThat(result.confidence().orElseThrow()).isLessThanOrEqualTo(0.85);
    }

    @Test
    void ofTwoCardsTheOneBesideTheHandGivesTheScale() {
        Measurement result = provoke(Warning.CARDS_DISAGREE);

        assertThat(Fixtures.millimetres(result)).isCloseTo(SCENE.widthMm(Finger.INDEX), within(0.3));
        assertThat(result.confidenceLevel()).contains(ConfidenceLevel.LOW);
    }

    @Test
    void aSquarePhotoIsTheMiddleOfTheUsualFrameNotAWiderLens() {
        Measurement square =
                measure(builder().focalLength35mm(26), SCENE.image().getSubimage(0, 256, 1536, 1536));

        assertThat(Fixtures.millimetres(square))
                .isCloseTo(Fixtures.millimetres(measure(builder().focalLength35mm(26), SCENE.image())), within(0.08));
    }

    private static BufferedImage withASmallerCardFarFromTheHand() {
        return Fixtures.painted(graphics -> {
            graphics.setColor(new Color(0x902030));
            graphics.fillRoundRect(60, 60, 342, 216, 26, 26);
        });
    }

    private static Measurement provoke(Warning warning) {
        return switch (warning) {
            case TOO_DARK -> measure(truthful(), new RescaleOp(0.2f, 0, null).filter(SCENE.image(), null));
            case GREYSCALE ->
                measure(truthful(), Pictures.as(EASY.table(Table.DARK).render().image(), BufferedImage.TYPE_BYTE_GRAY));
            case BLURRY -> measure(truthful(), EASY.defocus(4).render().jpeg());
            case FINGERS_TOUCHING ->
                measure(builder(), EASY.fingersTouching().render().jpeg());
            case SIDE_HIDDEN ->
                measure(
                        builder().finger(Finger.RING),
                        EASY.fingersTouching().lean(18).render().jpeg());
            case RING_NEAR_ZONE -> measure(truthful(), withBandAt(0.06));
            case FINGER_COVERED -> measure(truthful(), Fixtures.indexInPlaster(0.1, 0.35, 1));
            case VIEW_TILTED -> measure(builder(), EASY.tilt(33).render().jpeg());
            case CARD_TOO_SMALL, LOW_RESOLUTION ->
                measure(builder(), EASY.cardSmall().render().jpeg());
            case CARD_UNCERTAIN ->
                measure(builder().cardDetector(photo -> List.of(Card.of(SCENE.cardCorners(), 0.5, 0.2))));
            case CARDS_DISAGREE -> measure(builder(), withASmallerCardFarFromTheHand());
            case OVEREXPOSED ->
                measure(
                        truthful(),
                        new RescaleOp(4, 0, null)
                                .filter(EASY.table(Table.DARK).render().image(), null));
            case EDGES_UNCERTAIN -> measure(truthful().edgeRefiner(Refiners.widened(4)));
            case LANDMARKS_UNCERTAIN ->
                measure(truthful().handLandmarker(Fixtures.handWith(points -> Collections.swap(points, 6, 7))));
            case KNUCKLE_NOT_MEASURED ->
                measure(builder().edgeMethod(EdgeMethod.SOBEL).edgeRefiner(Refiners.onlyInTheZone()));
            case UNUSUAL_WIDTH ->
                measure(builder()
                        .pixelsPerCm(measure(builder()).silhouetteWidthPx().orElseThrow() / 0.9));
            case LOW_CONFIDENCE -> measure(truthful().confidenceModel(evidence -> 0.2));
            case WIDE_INTERVAL -> measure(builder().cardDetector(photo -> List.of(Card.of(SCENE.cardCorners(), 1, 6))));
            case CARD_RAISED -> measure(builder(), Conditions.onLeather(SCENE, 9));
            case CARD_GLARE -> measure(builder(), Conditions.underGlare(SCENE, 16));
            case RING_OUT_OF_ROUND, HAND_MOVED, PHOTOS_DISAGREE, VIEWS_TOO_ALIKE, UNKNOWN ->
                throw new IllegalArgumentException("No single photo of a hand gives it");
            case FOCAL_LENGTH_ASSUMED -> measure(builder(), SCENE.image());
        };
    }

    private static BufferedImage withBandAt(double share) {
        List<Point> edges = SCENE.zoneEdges(Finger.INDEX);
        Point shift = SCENE.axisPoint(Finger.INDEX, share).minus(SCENE.zoneCentre(Finger.INDEX));
        Point from = edges.get(0).plus(shift);
        Point to = edges.get(1).plus(shift);
        return Fixtures.painted(graphics -> {
            graphics.setColor(new Color(0xE8E8F0));
            graphics.setStroke(new BasicStroke(14));
            graphics.draw(new Line2D.Double(from.x(), from.y(), to.x(), to.y()));
        });
    }
}
