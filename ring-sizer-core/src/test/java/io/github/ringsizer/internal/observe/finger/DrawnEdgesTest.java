package io.github.ringsizer.internal.observe.finger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.ringsizer.Measurement;
import io.github.ringsizer.RingSizer;
import io.github.ringsizer.RingSizerBuilder;
import io.github.ringsizer.confidence.ConfidenceLevel;
import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.hand.Hand;
import io.github.ringsizer.photo.PhotoSource;
import io.github.ringsizer.result.Warning;
import io.github.ringsizer.testing.Fixtures;
import java.awt.Color;
import java.awt.GradientPaint;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.awt.image.ConvolveOp;
import java.awt.image.Kernel;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What misleads the tracing of real hands, drawn onto the middle finger of a flat hand that points up. */
class DrawnEdgesTest {
    private static final Color SKIN = new Color(170, 120, 95);
    private static final Color TABLE = new Color(205, 205, 210);

    /** In pixels. */
    private static final int WIDTH = 140;

    private static final int PITCH = 185;
    private static final int LEFT = 350;
    private static final int RIGHT = LEFT + WIDTH;
    private static final int TIP = 100;
    private static final int KNUCKLE = 450;
    private static final int WEB = 630;
    private static final int BASE = 750;

    @ParameterizedTest
    @ValueSource(ints = {3, 5, 8})
    void theThinShadowOfAFlashIsNoPartOfTheFinger(int shadowWidth) {
        Measurement result = measure(hand -> fill(hand, new Color(22, 12, 10), RIGHT, TIP + 60, shadowWidth, WEB));

        assertThat(result.silhouetteWidthPx().orElseThrow()).isCloseTo(WIDTH, within(1.5));
    }

    @Test
    void theDarkFringeOfSharpeningIsPartOfIt() {
        Measurement result = measure(hand -> {
            fill(hand, SKIN.darker().darker(), LEFT, TIP + 60, 3, WEB);
            fill(hand, SKIN.darker().darker(), RIGHT - 3, TIP + 60, 3, WEB);
        });

        assertThat(result.silhouetteWidthPx().orElseThrow()).isCloseTo(WIDTH, within(1.5));
    }

    @Test
    void aShadowThatTheSkinTintsIsNoPartOfIt() {
        Measurement result = measure(hand -> {
            hand.setPaint(new GradientPaint(
                    0, KNUCKLE - 100, new Color(135, 128, 125), 0, KNUCKLE + 40, new Color(152, 121, 104)));
            hand.fillRect(LEFT - 24, TIP + 60, 24, WEB - TIP - 60);
        });

        assertThat(result.silhouetteWidthPx().orElseThrow()).isCloseTo(WIDTH, within(2.0));
    }

    @Test
    void aFlankThatFadesIntoADarkTableIsPartOfIt() {
        Measurement result = measure(new Color(24, 26, 34), hand -> {
            hand.setPaint(new GradientPaint(RIGHT - 12, 0, SKIN, RIGHT, 0, new Color(60, 38, 26)));
            hand.fillRect(RIGHT - 12, TIP + 60, 12, WEB - TIP - 60);
        });

        assertThat(result.silhouetteWidthPx().orElseThrow()).isCloseTo(WIDTH, within(2.0));
    }

    @Test
    void aNarrowGapIsNotTouching() {
        Measurement result = measureBeside(12, TABLE);

        assertThat(result.warnings()).doesNotContain(Warning.FINGERS_TOUCHING);
        assertThat(result.silhouetteWidthPx().orElseThrow()).isCloseTo(WIDTH, within(1.5));
    }

    @Test
    void aCreaseBetweenTwoFingersIs() {
        Measurement result = measureBeside(4, new Color(80, 45, 35));

        assertThat(result.warnings()).contains(Warning.FINGERS_TOUCHING);
    }

    @Test
    void aFoldAboveAPalePalmIsNoRing() {
        Measurement result = measure(hand -> {
            fill(hand, new Color(235, 195, 180), LEFT - PITCH, WEB, 3 * PITCH + WIDTH, BASE + 100);
            fill(hand, new Color(135, 80, 60), LEFT, WEB - 16, WIDTH, WEB);
        });

        assertThat(result.warnings()).doesNotContain(Warning.RING_NEAR_ZONE);
    }

    @Test
    void aBandThatMirrorsTheSkinInPlacesIsOne() {
        Measurement result = measure(hand -> {
            fill(hand, new Color(235, 205, 110), LEFT, WEB - 26, WIDTH, WEB - 8);
            fill(hand, SKIN, LEFT + 30, WEB - 26, 26, WEB - 8);
        });

        assertThat(result.warnings()).contains(Warning.RING_NEAR_ZONE);
    }

    @Test
    void aGapThatClosesInAWedgeDoesNotPushTheZoneOntoTheKnuckle() {
        int closed = KNUCKLE + 105;
        Measurement result = measure(hand -> {
            hand.setColor(SKIN);
            hand.fillPolygon(
                    new int[] {LEFT - PITCH + WIDTH, LEFT, LEFT, LEFT - PITCH + WIDTH},
                    new int[] {closed - 200, closed, WEB, WEB},
                    4);
        });

        assertThat(result.zoneCenterPx().orElseThrow().y()).isGreaterThan(KNUCKLE + 40);
    }

    @Test
    void aZoneFarWiderThanItsKnuckleIsDoubted() {
        Measurement result = measure(hand -> {
            fill(hand, TABLE, LEFT, TIP, 14, KNUCKLE + 20);
            fill(hand, TABLE, RIGHT - 14, TIP, 14, KNUCKLE + 20);
            fill(hand, SKIN, LEFT - 4, KNUCKLE + 20, WIDTH + 8, WEB);
        });

        assertThat(result.confidenceLevel().orElseThrow()).isNotEqualTo(ConfidenceLevel.HIGH);
    }

    @Test
    void aFingerFarSlimmerThanTheOthersIsDoubtedAloneAsAmongThem() {
        BufferedImage photo = draw(TABLE, hand -> {
            fill(hand, TABLE, LEFT, TIP, 13, WEB);
            fill(hand, TABLE, RIGHT - 13, TIP, 13, WEB);
        });

        try (RingSizer sizer = builder(0).build()) {
            Measurement alone = sizer.measure(photo);
            assertThat(alone.warnings()).contains(Warning.EDGES_UNCERTAIN);
            assertThat(alone.silhouetteWidthPx().orElseThrow()).isCloseTo(WIDTH - 26, within(1.5));
            assertThat(sizer.measureAll(PhotoSource.of(photo)).get(1).uncertaintyCm())
                    .isEqualTo(alone.uncertaintyCm());
        }
    }

    @Test
    void thePlainHandIsNotDoubted() {
        assertThat(measure(hand -> {}).confidenceLevel()).contains(ConfidenceLevel.HIGH);
    }

    private static Measurement measure(Consumer<Graphics2D> change) {
        return measure(TABLE, change);
    }

    private static Measurement measure(Color table, Consumer<Graphics2D> change) {
        return Fixtures.measure(builder(0), draw(table, change));
    }

    /** With the ring finger moved up to a strip of this width and colour. */
    private static Measurement measureBeside(int gap, Color between) {
        BufferedImage photo = draw(TABLE, hand -> {
            hand.copyArea(LEFT + PITCH, 0, 2 * PITCH, WEB, WIDTH + gap - PITCH, 0);
            fill(hand, between, RIGHT, TIP + 60, gap, WEB);
        });
        return Fixtures.measure(builder(PITCH - WIDTH - gap), photo);
    }

    private static RingSizerBuilder builder(int ringFingerNearer) {
        List<Point> landmarks = new ArrayList<>(Collections.nCopies(5, new Point(RIGHT, BASE + 450)));
        for (int finger = -1; finger < 3; finger++) {
            for (int y : new int[] {BASE, KNUCKLE, 280, TIP + 45}) {
                landmarks.add(new Point(LEFT + WIDTH / 2.0 + finger * PITCH - (finger > 0 ? ringFingerNearer : 0), y));
            }
        }
        return RingSizer.builder()
                .handLandmarker(photo -> List.of(Hand.of(landmarks, 1)))
                .pixelsPerCm(WIDTH / 1.9)
                .finger(Finger.MIDDLE);
    }

    private static BufferedImage draw(Color table, Consumer<Graphics2D> change) {
        BufferedImage image = new BufferedImage(1050, 900, BufferedImage.TYPE_INT_RGB);
        Graphics2D hand = image.createGraphics();
        fill(hand, table, 0, 0, image.getWidth(), image.getHeight());
        fill(hand, SKIN, LEFT - PITCH, WEB, 3 * PITCH + WIDTH, image.getHeight());
        for (int finger = -1; finger < 3; finger++) {
            hand.fillRoundRect(LEFT + finger * PITCH, TIP, WIDTH, BASE, WIDTH, WIDTH);
        }
        change.accept(hand);
        float[] lens = {0.04f, 0.12f, 0.04f, 0.12f, 0.36f, 0.12f, 0.04f, 0.12f, 0.04f};
        return new ConvolveOp(new Kernel(3, 3, lens), ConvolveOp.EDGE_NO_OP, null).filter(image, null);
    }

    private static void fill(Graphics2D graphics, Color colour, int left, int top, int width, int bottom) {
        graphics.setColor(colour);
        graphics.fillRect(left, top, width, bottom - top);
    }
}
