package io.github.ringsizer;

import static io.github.ringsizer.testing.Fixtures.SCENE;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.ringsizer.card.Card;
import io.github.ringsizer.edge.EdgeMethod;
import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.internal.verdict.SizedFinger;
import io.github.ringsizer.photo.PhotoSource;
import io.github.ringsizer.testing.Fixtures;
import java.awt.Color;
import java.awt.Polygon;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InspectionTest {
    private static final int SECRET = 0x7F00FF;

    @Test
    void writesTheOverlayAndTwelveDifferentStagePictures(@TempDir Path folder) throws IOException {
        inspect(Fixtures.builder().edgeMethod(EdgeMethod.CONTOUR), PhotoSource.of(SCENE.jpeg()))
                .writePictures(folder.resolve("new/overlay.png"));

        assertThat(colours(ImageIO.read(folder.resolve("new/overlay.png").toFile())))
                .contains(0x00DC3C, 0xFF30FF, 0x00E6FF, 0xFFE600, 0x2864FF);
        Set<Long> sizes = new HashSet<>();
        try (Stream<Path> files = Files.list(folder.resolve("new/edge_refinement_debug"))) {
            for (Path file : files.toList()) {
                assertThat(ImageIO.read(file.toFile()).getHeight()).isGreaterThan(300);
                sizes.add(Files.size(file));
            }
        }
        assertThat(sizes).hasSize(12);
    }

    @Test
    void theCardsFaceShowsInNoPictureUnlessTheCallerOptsOut() {
        // A second card lies right beside the ring zone, so that the close-ups would show it too.
        Point corner = SCENE.zoneEdges(Finger.INDEX).stream()
                .max(Comparator.comparingDouble(Point::x))
                .orElseThrow()
                .plus(new Point(20, -60));
        List<Point> beside = List.of(
                corner,
                corner.plus(new Point(190, 0)),
                corner.plus(new Point(190, 120)),
                corner.plus(new Point(0, 120)));
        List<Card> cards = List.of(Card.of(SCENE.cardCorners(), 1, 0.2), Card.of(beside, 1, 0.2));
        PhotoSource source = PhotoSource.of(Fixtures.painted(graphics -> cards.forEach(card -> {
            Polygon face = new Polygon();
            card.corners().forEach(point -> face.addPoint((int) point.x(), (int) point.y()));
            graphics.setColor(new Color(SECRET));
            graphics.fill(face);
        })));
        Supplier<RingSizerBuilder> builder = () -> Fixtures.truthful().cardDetector(photo -> cards);

        assertThat(picturesShowingTheSecret(inspect(builder.get().blankCard(false), source)))
                .isGreaterThanOrEqualTo(5);
        assertThat(picturesShowingTheSecret(inspect(builder.get(), source))).isZero();
        assertThat(picturesShowingTheSecret(inspect(builder.get().pixelsPerCm(55), source)))
                .isZero();
        assertThat(picturesShowingTheSecret(inspect(builder.get().handLandmarker(photo -> List.of()), source)))
                .isZero();
    }

    @Test
    void aFailureShowsWhatWasFound() {
        Inspection noHand =
                inspect(Fixtures.builder().handLandmarker(photo -> List.of()), PhotoSource.of(SCENE.jpeg()));
        Inspection unreadable = inspect(Fixtures.builder(), PhotoSource.of(new byte[0]));

        assertThat(colours(noHand.overlay().getSubimage(0, 0, 1200, 1600)))
                .contains(0x00DC3C)
                .doesNotContain(0xFF30FF);
        assertThat(colours(unreadable.overlay())).contains(0xFFFFFF);
        assertThat(unreadable.stagePictures()).hasSize(12);
    }

    private static Inspection inspect(RingSizerBuilder builder, PhotoSource source) {
        try (RingSizer sizer = builder.build()) {
            return sizer.inspect(source, Finger.INDEX);
        }
    }

    private static long picturesShowingTheSecret(Inspection inspection) {
        return Stream.concat(Stream.of(inspection.overlay()), inspection.stagePictures().values().stream())
                .filter(picture -> pixels(picture).anyMatch(rgb -> rgb == SECRET))
                .count();
    }

    private static Set<Integer> colours(BufferedImage image) {
        return pixels(image).boxed().collect(Collectors.toSet());
    }

    private static IntStream pixels(BufferedImage image) {
        return Arrays.stream(image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                .map(rgb -> rgb & 0xFFFFFF);
    }

    @Test
    void aPictureNamesNoSizeOfLowConfidence() {
        SizedFinger sized =
                Fixtures.measure(Fixtures.truthful()).reading().orElseThrow().sized();

        assertThat(Headline.of(Finger.INDEX, sized)).contains("US ", " mm");
        assertThat(Headline.of(
                        Finger.INDEX,
                        new SizedFinger(sized.dimensions(), sized.ring(), sized.match(), 0.3, sized.origin())))
                .doesNotContain("US ", " mm");
    }
}
