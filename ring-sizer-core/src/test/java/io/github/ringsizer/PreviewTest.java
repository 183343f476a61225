package io.github.ringsizer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.photo.PhotoSource;
import io.github.ringsizer.testing.Fixtures;
import io.github.ringsizer.testing.Pictures;
import io.github.ringsizer.testing.Shared;
import io.github.ringsizer.testing.scene.CardColour;
import io.github.ringsizer.testing.scene.Metal;
import io.github.ringsizer.testing.scene.RenderedScene;
import io.github.ringsizer.testing.scene.Scene;
import io.github.ringsizer.testing.scene.Table;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class PreviewTest {
    private static final int FRAME_PX = 640;
    private static final RingSizer SIZER = Fixtures.builder().build();

    /** As a phone's camera gives it, at twice a preview's size. */
    private static final Scene GOOD = Scene.seeded(7)
            .size(960, 1280)
            .tilt(4)
            .skinTone(3)
            .table(Table.WOOD)
            .cardColour(CardColour.BLUE)
            .focalLength(26)
            .distance(300)
            .exif(false);

    static Stream<Arguments> faults() {
        return Stream.of(
                arguments("card_not_detected", GOOD.noCard()),
                arguments("hand_not_detected", GOOD.noHand()),
                arguments("card_on_hand", GOOD.cardOnHand()),
                arguments("out_of_frame", GOOD.zoneOutOfFrame()),
                arguments("too_far", GOOD.distance(560)),
                arguments("view_tilted", GOOD.tilt(34)),
                arguments("too_dark", GOOD.exposure(0.02)),
                arguments("blurry", GOOD.defocus(4)),
                arguments("fingers_touching", GOOD.fingersTouching()),
                arguments("finger_curled", GOOD.curled(Finger.INDEX)),
                arguments("ring_on_finger", GOOD.ring(Finger.INDEX, Metal.SILVER)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("faults")
    void eachFaultHasItsCue(String cue, Scene scene) {
        Preview preview = preview(scene.render().image());

        assertThat(preview.cue()).contains(cue);
        assertThat(preview.isReady()).isFalse();
        assertThat(preview.hint(Locale.JAPANESE)).isPresent().isNotEqualTo(preview.hint());
    }

    @Test
    void aFrameThatShowsLittleTableIsTooClose() {
        // The detectors hold to the whole scene, of which this shows 19 cm.
        try (RingSizer sizer = Fixtures.truthful().build()) {
            int side = (int)
                    (19 * Fixtures.measure(Fixtures.truthful()).scalePxPerCm().orElseThrow());

            assertThat(sizer.preview(PhotoSource.of(Fixtures.SCENE.image().getSubimage(0, 0, side, side)), Finger.INDEX)
                            .cue())
                    .contains("too_close");
        }
    }

    @Test
    void blurAtCloseRangeMeansMoveAway() {
        Scene close = GOOD.handFillsFrame().distance(205);

        assertThat(preview(close.render().image()).cue()).isNotEqualTo(Optional.of("too_close"));
        assertThat(preview(close.defocus(5).render().image()).cue()).contains("too_close");
    }

    @Test
    void theBlurRanksFramesEvenWhereItIsTooSlightForACue() {
        List<Preview> frames = DoubleStream.of(0, 2, 6)
                .mapToObj(shakePx -> preview(GOOD.motionBlur(shakePx).render().image()))
                .toList();

        assertThat(frames.get(1).isReady()).isTrue();
        assertThat(frames.stream().map(frame -> frame.blurMm().orElseThrow()))
                .isSorted()
                .doesNotHaveDuplicates();
    }

    @Test
    void aGoodFrameIsReadyAndSaysWhatItSees() {
        RenderedScene scene = GOOD.render();
        Preview preview = preview(scene.image());

        assertThat(preview.isReady()).as(preview.toJson()).isTrue();
        assertThat(preview.toJson()).startsWith("{\"ready\":true,\"cue\":null,\"hint\":null,\"card_corners_px\":[[");
        assertThat(preview.landmarksPx()).hasSize(21);
        assertThat(preview.cardCornersPx())
                .hasSize(4)
                .allMatch(corner -> scene.cardCorners().stream()
                        .anyMatch(truth -> truth.times(0.5).distanceTo(corner) < 2));
        assertThat(preview.tiltDegrees().orElseThrow()).isCloseTo(scene.tiltDegrees(), within(4.0));
    }

    @Test
    void theLeanFollowsTheCameraToEitherSide() {
        double[] leans = DoubleStream.of(-15, 0, 15)
                .map(lean ->
                        preview(GOOD.lean(lean).render().image()).leanDegrees().orElseThrow())
                .toArray();

        assertThat(leans[0] - leans[1]).isCloseTo(-15, within(3.0));
        assertThat(leans[2] - leans[1]).isCloseTo(15, within(3.0));
    }

    @Test
    void theLeanDoesNotJumpWhereTwoLensesAreAboutAsLikely() throws IOException {
        BufferedImage zoomed = Pictures.read(Files.readAllBytes(Shared.file("views/scanned/scene-303-c.jpg")));
        double longSide = Math.max(zoomed.getWidth(), zoomed.getHeight());
        DoubleSummaryStatistics leans = DoubleStream.of(640, 560, 480)
                .mapToObj(px -> Pictures.jpeg(Pictures.scaled(zoomed, px / longSide), 0.8))
                .mapToDouble(frame -> SIZER.preview(PhotoSource.of(frame), Finger.RING)
                        .leanDegrees()
                        .orElseThrow())
                .summaryStatistics();

        assertThat(leans.getMax() - leans.getMin()).isLessThan(3);
    }

    @Test
    void trackingFindsWhatASearchDoesWhateverTheHint() {
        PhotoSource frame = frame(GOOD.lean(6).render().image());
        Preview searched = SIZER.preview(frame, Finger.INDEX);
        Preview last = preview(GOOD.render().image());
        Random random = new Random(1);
        List<UnaryOperator<Point>> forgeries = List.of(
                point -> point,
                point -> point.plus(new Point(25, -25)),
                point -> point.times(0.3),
                point -> point.times(1e300),
                point -> new Point(5, 5),
                point -> new Point(Double.NaN, 0),
                point -> new Point(random.nextInt(480), random.nextInt(640)));

        for (UnaryOperator<Point> forged : forgeries) {
            Preview tracked = SIZER.preview(
                    frame,
                    Finger.INDEX,
                    last.cardCornersPx().stream().map(forged).toList(),
                    last.landmarksPx().stream().map(forged).toList());

            assertThat(tracked.isReady()).as(tracked.toJson()).isTrue();
            assertThat(tracked.leanDegrees().orElseThrow())
                    .isCloseTo(searched.leanDegrees().orElseThrow(), within(1.5));
        }
    }

    @Test
    void aHintDoesNotConjureUpWhatHasLeftTheFrame() {
        Preview last = preview(GOOD.render().image());

        assertThat(Stream.of(GOOD.noCard(), GOOD.noHand())
                        .map(scene -> SIZER.preview(
                                        frame(scene.render().image()),
                                        Finger.INDEX,
                                        last.cardCornersPx(),
                                        last.landmarksPx())
                                .cue()
                                .orElseThrow()))
                .containsExactly("card_not_detected", "hand_not_detected");
    }

    @Test
    void aBrokenFrameIsACueToo() {
        assertThat(SIZER.preview(PhotoSource.of(new byte[9]), Finger.AUTO).toJson())
                .contains(
                        "\"ready\":false,\"cue\":\"image_unreadable\"", "\"landmarks_px\":null,\"lean_degrees\":null");
    }

    @Test
    void mostSharedViewsFromAboveAreReadyAndThenGiveAWidth() throws IOException {
        List<Path> views = shared("-a.jpg", "views/modelled", "views/scanned", "views/moved");
        List<Path> ready =
                views.stream().filter(file -> preview(file).isReady()).toList();

        assertThat(ready)
                .hasSizeGreaterThanOrEqualTo((int) Math.ceil(0.8 * views.size()))
                .allMatch(file -> SIZER.measure(file).isMeasured());
    }

    @Test
    void noSharedPhotoWithoutACardBesideAHandIsReady() throws IOException {
        Stream<Path> files = Stream.of(
                        shared(".jpg", "hands"),
                        shared("hand-", "photos"),
                        shared("card-on-", "uploads", "photos"),
                        shared("card-with-", "photos"))
                .flatMap(List::stream)
                .filter(file -> !file.toString().endsWith(".heic"));

        assertThat(files).hasSizeGreaterThan(25).noneMatch(file -> preview(file).isReady());
    }

    private static List<Path> shared(String namePart, String... folders) throws IOException {
        List<Path> files = new ArrayList<>();
        for (String folder : folders) {
            try (Stream<Path> listing = Files.list(Shared.file(folder))) {
                listing.filter(file -> file.getFileName().toString().contains(namePart))
                        .forEach(files::add);
            }
        }
        assertThat(files).isNotEmpty();
        return files;
    }

    private static Preview preview(Path file) {
        try {
            return preview(Pictures.read(Files.readAllBytes(file)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Preview preview(BufferedImage image) {
        return SIZER.preview(frame(image), Finger.INDEX);
    }

    private static PhotoSource frame(BufferedImage image) {
        BufferedImage frame = Pictures.scaled(image, (double) FRAME_PX / Math.max(image.getWidth(), image.getHeight()));
        return PhotoSource.of(Pictures.jpeg(frame, 0.8));
    }
}
