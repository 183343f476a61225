package io.github.ringsizer.internal.observe.decode;

import static io.github.ringsizer.internal.observe.decode.Decoding.assertRefused;
import static io.github.ringsizer.internal.observe.decode.Decoding.decode;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.internal.observe.decode.pixels.StoredImage;
import io.github.ringsizer.photo.PhotoSource;
import io.github.ringsizer.testing.Avifs;
import io.github.ringsizer.testing.Uploads;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AvifTest {
    private static final byte[] RED = Avifs.tile("yuv420p", Avifs.TILE_SIDE, 100, 100, 180);
    private static final byte[] GREY = Avifs.tile("yuv420p", Avifs.TILE_SIDE, 126, 128, 128);

    @ParameterizedTest
    @CsvSource({"avif,yuv420p", "mif1,yuv420p", "avif,yuv420p10le", "avif,yuv444p", "avif,yuv444p10le"})
    void aPlainPictureHasItsStreamsColours(String brand, String format) {
        StoredImage image = decode(Avifs.file(brand, List.of(Avifs.tile(format, Avifs.TILE_SIDE, 100, 100, 180))));

        assertColour(image, new Point(30, 30), 191, 76, 39);
    }

    /** The expected levels follow from the equations of BT.709 (1) and BT.601 (6); 2 leaves the matrix open. */
    @ParameterizedTest
    @CsvSource({"1,false,191,76,39", "6,false,181,66,41", "6,true,173,72,50", "2,true,182,81,48", "0,true,180,100,100"})
    void theContainersColoursTakePrecedence(int matrix, boolean fullRange, int red, int green, int blue) {
        byte[] tile = matrix == 0 ? Avifs.tile("yuv444p", Avifs.TILE_SIDE, 100, 100, 180) : RED;
        for (List<byte[]> tiles : List.of(List.of(tile), List.of(tile, tile))) {
            StoredImage image = decode(Avifs.file("avif", tiles, Avifs.nclx(matrix, fullRange)));

            assertColour(image, new Point(30, 30), red, green, blue);
        }
    }

    @Test
    void aGridIsStitchedAndTurnedByItsSecondTableOfPropertiesAndNotByExif() {
        byte[] file = Avifs.file("avif", List.of(RED, GREY), Avifs.quarterTurnAnticlockwise());
        StoredImage image = decode(file);

        assertThat(List.of(image.uprightWidth(), image.uprightHeight())).containsExactly(64, 128);
        assertColour(image, new Point(30, 30), 128, 128, 128);
        assertColour(image, new Point(30, 100), 191, 76, 39);
        assertThat(PhotoSource.of(file).read().focalLength35mm()).hasValue(26);
    }

    @Test
    void aStreamCannotHoldMoreThanTheLimitsWereShown() {
        assertRefused(Avifs.file("avif", List.of(Avifs.tile("yuv420p", 200, 0, 0, 0))), "larger than its header");
        assertRefused(Avifs.file("avif", List.of(Uploads.joined(RED, RED, RED, RED, RED))), "larger than its header");
    }

    @Test
    void aTileThatWasCutInsideAWholeFileIsRefused() {
        assertRefused(Avifs.file("avif", List.of(Arrays.copyOf(RED, RED.length - 1))), "truncated");
    }

    private static void assertColour(StoredImage image, Point upright, int... expected) {
        Point stored = image.toStored(upright);
        int rgb = image.pixels().rgb((int) stored.x(), (int) stored.y());
        for (int channel = 0; channel < 3; channel++) {
            assertThat((rgb >> (16 - 8 * channel)) & 0xFF).as("%06x", rgb).isCloseTo(expected[channel], within(3));
        }
    }
}
