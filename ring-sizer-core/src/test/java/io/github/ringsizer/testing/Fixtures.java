package io.github.ringsizer.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.ringsizer.Measurement;
import io.github.ringsizer.RingSizer;
import io.github.ringsizer.RingSizerBuilder;
import io.github.ringsizer.SizingResult;
import io.github.ringsizer.card.Card;
import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.hand.Hand;
import io.github.ringsizer.hand.HandLandmarker;
import io.github.ringsizer.internal.math.Line;
import io.github.ringsizer.testing.scene.CardColour;
import io.github.ringsizer.testing.scene.RenderedScene;
import io.github.ringsizer.testing.scene.Scene;
import io.github.ringsizer.testing.scene.Table;
import io.github.ringsizer.testing.scene.Views;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Polygon;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** One easy scene and one landmarker, shared because they are slow to make. */
public final class Fixtures {
    public static final HandLandmarker LANDMARKER = HandLandmarker.mediaPipe();
    public static final Scene EASY = Scene.seeded(7)
            .size(1536, 2048)
            .table(Table.GREY)
            .skinTone(3)
            .tilt(6)
            .focalLength(26)
            .exif(true)
            .rotation(0)
            .cardColour(CardColour.BLUE);
    public static final RenderedScene SCENE = EASY.render();

    /** The scene that is bundled as samples/hand.jpg. */
    public static final Scene SAMPLE =
            EASY.table(Table.WOOD).skinTone(2).indexWidth(18).tilt(8).bony();

    private static final Scene FILMED = SAMPLE.table(Table.GREY).arched(10).videoFrame();

    /** The views that are bundled in samples/views: the same hand, arched, as a browser's camera would take it. */
    public static final Views SAMPLE_VIEWS = Views.of(FILMED);

    /** What comes before those views in the browser tests' video, by file name in the examples' test resources. */
    public static final Map<String, Scene> CAMERA_FRAMES = Map.of(
            "empty", FILMED.noCard().noHand(),
            "card", FILMED.noHand(),
            "far", FILMED.distance(560),
            "together", FILMED.fingersTouching());

    private Fixtures() {}

    /** The default options, without loading the models again. */
    public static RingSizerBuilder builder() {
        return RingSizer.builder().handLandmarker(LANDMARKER);
    }

    /** A builder whose detectors return the easy scene's true card and hand, whatever they are shown. */
    public static RingSizerBuilder truthful() {
        return RingSizer.builder()
                .cardDetector(photo -> List.of(Card.of(SCENE.cardCorners(), 1, 0.2)))
                .handLandmarker(photo -> List.of(SCENE.hand()));
    }

    public static Measurement measure(RingSizerBuilder builder, byte[] file) {
        try (RingSizer sizer = builder.build()) {
            return sizer.measure(file);
        }
    }

    public static Measurement measure(RingSizerBuilder builder, BufferedImage image) {
        try (RingSizer sizer = builder.build()) {
            return sizer.measure(image);
        }
    }

    /** Measures the easy scene. */
    public static Measurement measure(RingSizerBuilder builder) {
        return measure(builder, SCENE.jpeg());
    }

    public static double millimetres(SizingResult measurement) {
        assertThat(measurement.failReason()).isEmpty();
        return 10 * measurement.fingerOuterDiameterCm().orElseThrow();
    }

    public static void assertIntervalHolds(SizingResult result, double trueMm) {
        assertThat(millimetres(result))
                .as(result.toJson())
                .isCloseTo(trueMm, within(10 * result.uncertaintyCm().orElseThrow()));
    }

    /** The easy scene's true hand with some landmarks changed. */
    public static HandLandmarker handWith(Consumer<List<Point>> change) {
        List<Point> landmarks = new ArrayList<>(SCENE.hand().landmarks());
        change.accept(landmarks);
        return photo -> List.of(Hand.of(landmarks, 1));
    }

    /** A copy of the easy scene, painted over. */
    public static BufferedImage painted(Consumer<Graphics2D> painter) {
        BufferedImage copy = Pictures.as(SCENE.image(), BufferedImage.TYPE_3BYTE_BGR);
        painter.accept(copy.createGraphics());
        return copy;
    }

    /** The easy scene with flat colour over the index finger, between two offsets from its axis, in its widths. */
    public static BufferedImage indexCovered(double fromWidths, double toWidths) {
        List<Point> joints = SCENE.hand().landmarks(Finger.INDEX);
        Line axis = Line.through(joints.get(0), joints.get(3));
        double width = indexWidthPx();
        double length = axis.along(joints.get(3)) + 2 * width;
        Polygon cover = new Polygon();
        Stream.of(
                        axis.at(-width, fromWidths * width),
                        axis.at(length, fromWidths * width),
                        axis.at(length, toWidths * width),
                        axis.at(-width, toWidths * width))
                .forEach(corner -> cover.addPoint((int) corner.x(), (int) corner.y()));
        Point skin = SCENE.zoneCentre(Finger.INDEX);
        return painted(graphics -> {
            graphics.setColor(new Color(SCENE.image().getRGB((int) skin.x(), (int) skin.y())));
            graphics.fill(cover);
        });
    }

    /** The easy scene with a plaster of the skin's colour, which stands off the index finger over these shares of its length. */
    public static BufferedImage indexInPlaster(double from, double to, double thicknessMm) {
        BufferedImage image = SCENE.image();
        Point skin = SCENE.zoneCentre(Finger.INDEX);
        double width = indexWidthPx() * (1 + 2 * thicknessMm / SCENE.widthMm(Finger.INDEX));
        Pictures.stroke(
                image,
                new Color(image.getRGB((int) skin.x(), (int) skin.y())),
                width,
                SCENE.axisPoint(Finger.INDEX, from),
                SCENE.axisPoint(Finger.INDEX, to));
        return image;
    }

    public static double indexWidthPx() {
        return SCENE.zoneEdges(Finger.INDEX)
                .get(0)
                .distanceTo(SCENE.zoneEdges(Finger.INDEX).get(1));
    }
}
