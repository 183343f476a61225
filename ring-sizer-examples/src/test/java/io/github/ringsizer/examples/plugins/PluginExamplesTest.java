package io.github.ringsizer.examples.plugins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.ringsizer.Measurement;
import io.github.ringsizer.RingSizer;
import io.github.ringsizer.RingSizerBuilder;
import io.github.ringsizer.confidence.Evidence;
import io.github.ringsizer.edge.EdgeRegion;
import io.github.ringsizer.examples.Sample;
import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.hand.HandLandmarker;
import io.github.ringsizer.photo.Photo;
import io.github.ringsizer.photo.PhotoSource;
import io.github.ringsizer.result.FailReason;
import io.github.ringsizer.result.Warning;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Polygon;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

class PluginExamplesTest {
    private static final HandLandmarker LANDMARKER = HandLandmarker.mediaPipe();
    private static final Photo PHOTO = PhotoSource.of(Sample.jpeg()).read();
    private static final Measurement USUAL = measure(builder -> builder, PhotoSource.of(Sample.jpeg()));

    @Test
    void tapsStandInForACardThatIsNotFound() throws IOException {
        BufferedImage hidden = ImageIO.read(new ByteArrayInputStream(Sample.jpeg()));
        Graphics2D graphics = hidden.createGraphics();
        Polygon card = new Polygon();
        USUAL.cardCornersPx().forEach(corner -> card.addPoint((int) corner.x(), (int) corner.y()));
        graphics.setColor(Color.GRAY);
        graphics.fillOval(
                card.getBounds().x - 60,
                card.getBounds().y - 100,
                card.getBounds().width + 150,
                card.getBounds().height + 200);

        Measurement tapped = measure(
                builder -> builder.cardDetector(new TappedCorners(shares(USUAL.cardCornersPx()))),
                PhotoSource.of(hidden));

        assertThat(measure(builder -> builder, PhotoSource.of(hidden)).failReason())
                .contains(FailReason.CARD_NOT_DETECTED);
        assertSameWidth(tapped);
        assertThat(tapped.warnings()).contains(Warning.CARD_UNCERTAIN);
    }

    @Test
    void aBrowsersLandmarksServe() {
        String json = shares(LANDMARKER.detect(PHOTO).get(0).landmarks()).stream()
                .map(p -> "{\"x\":" + p.x() + ",\"y\":" + p.y() + ",\"z\":0}")
                .toList()
                .toString();

        assertSameWidth(
                measure(builder -> builder.handLandmarker(new BrowserLandmarks(json)), PhotoSource.of(Sample.jpeg())));
    }

    @Test
    void halfwayEdgesAreExactOnABacklitFinger() {
        BufferedImage backlit = new BufferedImage(100, 4, BufferedImage.TYPE_INT_RGB);
        IntStream.range(0, 400)
                .forEach(i -> backlit.setRGB(i % 100, i / 100, i % 100 >= 30 && i % 100 < 70 ? 0x202020 : 0xF0F0F0));
        EdgeRegion region = EdgeRegion.of(
                PhotoSource.of(backlit).read().overview(100),
                List.of(new EdgeRegion.Row(1, 31, 68), new EdgeRegion.Row(2, 10, 68)),
                4);

        assertThat(new HalfwayEdges().refine(region)).singleElement().satisfies(pair -> {
            assertThat(pair.left().column()).isCloseTo(29.5, within(1e-3));
            assertThat(pair.right().column()).isCloseTo(69.5, within(1e-3));
        });
    }

    @Test
    void theWeakestStageSetsTheConfidence() {
        assertThat(new WeakestLink().confidence(Evidence.of(0.9, 0.8, 1).withEdgeQuality(0.7)))
                .isEqualTo(0.7);
        assertThat(measure(builder -> builder.confidenceModel(new WeakestLink()), PhotoSource.of(Sample.jpeg()))
                        .confidence()
                        .orElseThrow())
                .isLessThan(USUAL.confidence().orElseThrow());
    }

    private static List<Point> shares(List<Point> pixels) {
        return pixels.stream()
                .map(p -> new Point((p.x() + 0.5) / PHOTO.width(), (p.y() + 0.5) / PHOTO.height()))
                .toList();
    }

    private static void assertSameWidth(Measurement result) {
        assertThat(result.fingerOuterDiameterCm().orElseThrow())
                .isCloseTo(USUAL.fingerOuterDiameterCm().orElseThrow(), within(0.02));
    }

    private static Measurement measure(UnaryOperator<RingSizerBuilder> change, PhotoSource source) {
        try (RingSizer sizer =
                change.apply(RingSizer.builder().handLandmarker(LANDMARKER)).build()) {
            return sizer.measure(source, Finger.INDEX);
        }
    }
}
