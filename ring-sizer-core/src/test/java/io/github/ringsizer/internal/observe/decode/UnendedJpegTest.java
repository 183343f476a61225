package io.github.ringsizer.internal.observe.decode;

import static io.github.ringsizer.internal.observe.decode.Decoding.assertRefused;
import static io.github.ringsizer.internal.observe.decode.Decoding.decode;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.ringsizer.testing.Pictures;
import io.github.ringsizer.testing.Uploads;
import java.awt.image.BufferedImage;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.bytedeco.opencv.global.opencv_imgcodecs;
import org.bytedeco.opencv.opencv_core.Mat;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class UnendedJpegTest {
    static Stream<Named<byte[]>> jpegs() {
        // Sides that fill no whole block, and a flat band that progressive scans code as runs of empty blocks.
        BufferedImage image = new BufferedImage(67, 53, BufferedImage.TYPE_3BYTE_BGR);
        Random random = new Random(1);
        for (int i = 67 * 20; i < 67 * 53; i++) {
            image.setRGB(i % 67, i / 67, random.nextInt() & (i % 67 < 30 ? 0x0F0F0F : 0xFFFFFF));
        }
        int restarts = opencv_imgcodecs.IMWRITE_JPEG_RST_INTERVAL;
        try (Mat mat = Uploads.mat(image)) {
            return Stream.of(
                    Named.of("baseline", Uploads.jpeg(image, 1)),
                    Named.of("grey", Pictures.jpeg(Pictures.as(image, BufferedImage.TYPE_BYTE_GRAY), 1)),
                    Named.of("CMYK", Uploads.cmykJpeg(image)),
                    Named.of("progressive", Uploads.progressiveJpeg(image)),
                    Named.of("restarts", Uploads.encoded(mat, ".jpg", restarts, 2)),
                    Named.of(
                            "progressive with restarts",
                            Uploads.encoded(mat, ".jpg", restarts, 3, opencv_imgcodecs.IMWRITE_JPEG_PROGRESSIVE, 1)));
        }
    }

    @ParameterizedTest
    @MethodSource("jpegs")
    void aWholePictureGivesTheSamePixelsWhateverFollows(byte[] jpeg) {
        byte[] video = "\0\0\0\30ftypmp42 \377\1 \377\333".getBytes(StandardCharsets.ISO_8859_1);
        for (byte[] trailer : List.of(new byte[0], new byte[100], video, jpeg)) {
            byte[] file = Uploads.joined(Arrays.copyOf(jpeg, jpeg.length - 2), trailer);

            assertThat(decode(file).pixels().bytes())
                    .isEqualTo(decode(jpeg).pixels().bytes());
        }
    }

    @ParameterizedTest
    @MethodSource("jpegs")
    void aPictureThatLacksEvenOneByteIsRefused(byte[] jpeg) {
        for (int missing = 1; missing < jpeg.length / 2; missing += missing < 30 ? 1 : 97) {
            byte[] cut = Arrays.copyOf(jpeg, jpeg.length - 2 - missing);

            assertRefused(cut, "truncated");
            assertThatThrownBy(() -> decode(Uploads.joined(cut, jpeg))).hasMessageMatching(".*(truncated|corrupt).*");
            byte[] zeroFilled = Arrays.copyOf(cut, 2 * jpeg.length);
            // Where only a zero was cut, filling gives the whole picture back.
            if (Arrays.mismatch(zeroFilled, jpeg) < jpeg.length - 2) {
                assertRefused(zeroFilled, "truncated");
            }
        }
    }

    @ParameterizedTest
    @MethodSource("jpegs")
    void aPictureThatLacksItsLastScanIsRefused(byte[] jpeg) {
        int lastScan = new String(jpeg, StandardCharsets.ISO_8859_1).lastIndexOf("\377\332");

        assertRefused(Arrays.copyOf(jpeg, lastScan), "truncated");
    }
}
