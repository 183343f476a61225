package io.github.ringsizer.photo;

import static io.github.ringsizer.testing.Fixtures.SCENE;
import static io.github.ringsizer.testing.Fixtures.millimetres;
import static io.github.ringsizer.testing.Uploads.stored;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.ringsizer.Measurement;
import io.github.ringsizer.RingSizer;
import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.result.FailReason;
import io.github.ringsizer.testing.Fixtures;
import io.github.ringsizer.testing.Pictures;
import io.github.ringsizer.testing.Shared;
import io.github.ringsizer.testing.Uploads;
import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bytedeco.javacpp.Loader;
import org.bytedeco.opencv.opencv_core.Mat;
import org.bytedeco.opencv.opencv_core.Rect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every kind of upload gives the clean JPEG's result. */
class UploadsTest {
    private static final RingSizer SIZER = Fixtures.builder().build();
    private static final BufferedImage IMAGE = SCENE.image();
    private static final Measurement CLEAN = SIZER.measure(SCENE.jpeg());

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void jpegInEachOrientation(int orientation) {
        assertLikeClean(Uploads.jpeg(stored(IMAGE, orientation), orientation));
    }

    @Test
    void otherKindsOfJpeg() {
        assertLikeClean(Uploads.progressiveJpeg(IMAGE));
        assertLikeClean(Uploads.cmykJpeg(IMAGE));
        assertLikeClean(Uploads.wideGamutJpeg(IMAGE));
        byte[] gainMap = Pictures.jpeg(Pictures.scaled(IMAGE, 0.1), 0.5);
        assertLikeClean(Uploads.joined(
                SCENE.jpeg(), gainMap, "\0\0\0\30ftypmp42 and a video".getBytes(StandardCharsets.ISO_8859_1)));
    }

    @Test
    void pngWithAlphaSixteenBitsOrAPalette() {
        assertLikeClean(Uploads.png(Pictures.as(stored(IMAGE, 6), BufferedImage.TYPE_INT_ARGB), 6));
        assertLikeClean(Uploads.png16(IMAGE));
        assertLikeClean(Uploads.png(withPalette(), 1));
    }

    @Test
    void webpAndTiff() {
        assertLikeClean(Uploads.webp(stored(IMAGE, 8), 8));
        assertLikeClean(Uploads.tiff(stored(IMAGE, 7), 7));
    }

    @Test
    void aLargePhotoIsHeldSmallerButReportedInItsOwnPixels() {
        BufferedImage large = stored(Pictures.scaled(IMAGE, 2), 6);
        for (byte[] file : List.of(Uploads.jpeg(large, 6), Uploads.tiff(large, 6))) {
            Measurement result = SIZER.measure(file);

            assertThat(PhotoSource.of(file).read().finestStep()).isEqualTo(2);
            assertThat(millimetres(result)).isCloseTo(millimetres(CLEAN), within(0.2));
            assertThat(result.cardCornersPx()
                            .get(0)
                            .distanceTo(CLEAN.cardCornersPx().get(0).times(2).plus(new Point(0.5, 0.5))))
                    .isLessThan(1);
        }
    }

    @Test
    void heicIsStitchedCroppedAndTurnedOnce() {
        Measurement expected = SIZER.measure(Path.of("../samples/hand.jpg"));
        Measurement result = SIZER.measure(Uploads.sampleHeic());

        assertThat(millimetres(result)).isCloseTo(millimetres(expected), within(0.2));
        assertThat(result.cardCornersPx()
                        .get(0)
                        .distanceTo(expected.cardCornersPx().get(0)))
                .isLessThan(2);
        assertThat(result.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "no-end-marker.jpg",
                "no-end-marker-with-trailer.jpg",
                "off-centre-crop.jpg",
                "photo.avif",
                "two-ipma.heic"
            })
    void theSampleAsPhonesAndAppsSaveIt(String name) {
        assertThat(millimetres(SIZER.measure(Shared.file("uploads/files/" + name))))
                .isCloseTo(18.0, within(0.3));
    }

    @Test
    void heicFromPhones() {
        assertThat(millimetres(SIZER.measure(Shared.photo("palm-down-shadows.heic"))))
                .isCloseTo(millimetres(SIZER.measure(Shared.photo("palm-down-shadows.jpg"))), within(0.2));
        assertThat(SIZER.measure(Shared.photo("no-hand-flower.heic")).failReason())
                .contains(FailReason.CARD_NOT_DETECTED);
        assertThat(SIZER.measure(Shared.photo("no-hand-rotated.heic")).failReason())
                .contains(FailReason.CARD_NOT_DETECTED);
        Patch kitchen =
                PhotoSource.of(Shared.photo("no-hand-rotated.heic")).read().overview(40);
        assertThat(kitchen.window().columns()).isEqualTo(30);
        assertThat(kitchen.level(21, 38, 2))
                .as("the blue mat at the lower right")
                .isGreaterThan(kitchen.level(21, 38, 0) + 20);
    }

    @Test
    void heicWithoutFfmpegNamesTheDependency() throws Exception {
        List<URL> jars = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
            if (!entry.contains("ffmpeg")) {
                jars.add(Path.of(entry).toUri().toURL());
            }
        }
        try (URLClassLoader loader =
                new URLClassLoader(jars.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
            Class<?> sources = loader.loadClass(PhotoSource.class.getName());
            Object source = sources.getMethod("of", byte[].class).invoke(null, Uploads.sampleHeic());

            assertThatThrownBy(() -> sources.getMethod("read").invoke(source))
                    .cause()
                    .hasMessageContaining("org.bytedeco:ffmpeg:" + Loader.getVersion("org.bytedeco", "ffmpeg"));
        }
    }

    @Test
    void brokenExifStopsNothing() {
        byte[] pointsNowhere = Uploads.exif(1);
        Arrays.fill(pointsNowhere, 4, 8, (byte) 0x7F);
        for (byte[] exif : List.of(pointsNowhere, Arrays.copyOf(Uploads.exif(1), 15), new byte[0])) {
            assertSameWidth(SIZER.measure(Uploads.withExif(Pictures.jpeg(IMAGE, 0.9), exif)));
        }
    }

    @ParameterizedTest
    @ValueSource(
            ints = {
                BufferedImage.TYPE_INT_RGB,
                BufferedImage.TYPE_INT_ARGB,
                BufferedImage.TYPE_INT_ARGB_PRE,
                BufferedImage.TYPE_INT_BGR,
                BufferedImage.TYPE_3BYTE_BGR,
                BufferedImage.TYPE_4BYTE_ABGR,
                BufferedImage.TYPE_4BYTE_ABGR_PRE,
                BufferedImage.TYPE_USHORT_565_RGB,
                BufferedImage.TYPE_USHORT_555_RGB
            })
    void aSubImageOfEachType(int type) {
        BufferedImage larger = new BufferedImage(IMAGE.getWidth() + 30, IMAGE.getHeight() + 30, type);
        larger.createGraphics().drawImage(IMAGE, 13, 17, null);

        assertSameWidth(SIZER.measure(larger.getSubimage(13, 17, IMAGE.getWidth(), IMAGE.getHeight())));
    }

    @Test
    void whatIsTransparentIsWhiteWhateverColourItHides() {
        BufferedImage clear = new BufferedImage(8, 8, BufferedImage.TYPE_INT_ARGB);

        for (PhotoSource source : List.of(PhotoSource.of(clear), PhotoSource.of(Uploads.png(clear, 1)))) {
            assertThat(source.read().overview(8).luma(3, 3)).isCloseTo(255f, within(0.01f));
        }
    }

    @Test
    void aRegionOfAMatIsLeftAsItWas() {
        BufferedImage larger =
                new BufferedImage(IMAGE.getWidth() + 30, IMAGE.getHeight() + 30, BufferedImage.TYPE_INT_RGB);
        larger.createGraphics().drawImage(IMAGE, 13, 17, null);
        try (Mat whole = Uploads.mat(larger);
                Mat region = new Mat(whole, new Rect(13, 17, IMAGE.getWidth(), IMAGE.getHeight()))) {
            assertThat(SIZER.measure(region).toJson())
                    .isEqualTo(SIZER.measure(IMAGE).toJson())
                    .isEqualTo(SIZER.measure(region).toJson());
        }
    }

    @Test
    void aFilesNameDoesNotMatterAndAStreamStaysOpen(@TempDir Path folder) throws IOException {
        Files.write(folder.resolve("HAND.PNG"), SCENE.jpeg());
        // Made from a URI's bytes, so that it works in an ASCII locale too.
        Path foreign = Files.write(Path.of(URI.create(folder.toUri() + "%E6%8C%87%E8%BC%AA")), SCENE.jpeg());

        assertThat(SIZER.measure(foreign).toJson()).isEqualTo(CLEAN.toJson());
        try (InputStream stream = Files.newInputStream(folder.resolve("HAND.PNG"))) {
            assertThat(SIZER.measure(stream).toJson()).isEqualTo(CLEAN.toJson());
            assertThat(stream.read()).isEqualTo(-1);
        }
        assertThatThrownBy(() -> SIZER.measure(folder.resolve("gone.jpg")))
                .isInstanceOf(UncheckedIOException.class)
                .hasCauseInstanceOf(NoSuchFileException.class);
    }

    private static BufferedImage withPalette() {
        BufferedImage indexed =
                Pictures.read(Pictures.encoded(Pictures.as(IMAGE, BufferedImage.TYPE_INT_RGB), "gif", settings -> {}));
        assertThat(indexed.getColorModel()).isInstanceOf(IndexColorModel.class);
        return indexed;
    }

    private static void assertLikeClean(byte[] file) {
        Measurement result = SIZER.measure(file);

        assertSameWidth(result);
        assertThat(PhotoSource.of(file).read().focalLength35mm()).hasValue(26);
    }

    private static void assertSameWidth(Measurement result) {
        assertThat(millimetres(result)).isCloseTo(millimetres(CLEAN), within(0.2));
        assertThat(result.zoneCenterPx()
                        .orElseThrow()
                        .distanceTo(CLEAN.zoneCenterPx().orElseThrow()))
                .isLessThan(10);
    }
}
