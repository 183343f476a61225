package io.github.ringsizer.internal.observe.decode.pixels;

import io.github.ringsizer.internal.Refusal;
import io.github.ringsizer.internal.observe.decode.container.Exif;
import java.util.Arrays;

/** Shrinks an image by a power of two as its rows arrive, so that a large one is never on the heap at full size. */
public final class Reducer {
    /** Phones' 9 to 24 MP photos are halved and still have 5 or more pixels to a millimetre; 8 MP ones stay whole. */
    private static final long MAX_PIXELS_HELD = 8_200_000;

    /** Fills one row with blue, green and red bytes. */
    public interface Rows {
        void read(int row, byte[] bgr);
    }

    private Reducer() {}

    static int reductionFor(long width, long height) {
        int reduction = 1;
        while (Math.max(1, width / reduction) * Math.max(1, height / reduction) > MAX_PIXELS_HELD) {
            reduction *= 2;
        }
        return reduction;
    }

    public static StoredImage read(int width, int height, Rows rows, Exif exif) {
        int reduction = reductionFor(width, height);
        return new StoredImage(reduce(width, height, rows, reduction), reduction, width, height, exif);
    }

    static BgrImage reduce(int width, int height, Rows rows, int reduction) {
        if (Math.min(width, height) < reduction || width > MAX_PIXELS_HELD) {
            throw Refusal.unreadable("An image of " + width + " x " + height + " pixels is a line, not a photo");
        }
        BgrImage image = new BgrImage(width / reduction, height / reduction);
        byte[] row = new byte[3 * width];
        int[] sums = new int[3 * image.width()];
        int shift = 2 * Integer.numberOfTrailingZeros(reduction);
        for (int y = 0; y < image.height(); y++) {
            if (reduction == 1) {
                rows.read(y, row);
                System.arraycopy(row, 0, image.bytes(), y * row.length, row.length);
                continue;
            }
            Arrays.fill(sums, 1 << (shift - 1));
            for (int k = 0; k < reduction; k++) {
                rows.read(y * reduction + k, row);
                addRow(row, sums, reduction);
            }
            for (int i = 0; i < sums.length; i++) {
                image.bytes()[y * sums.length + i] = (byte) (sums[i] >> shift);
            }
        }
        return image;
    }

    /** Composites a level over white, the assumed background of transparent pixels. */
    static byte overWhite(int level, int alpha) {
        return (byte) (255 - ((255 - level) * alpha + 127) / 255);
    }

    private static void addRow(byte[] row, int[] sums, int reduction) {
        int at = 0;
        for (int i = 0; i < sums.length; i += 3) {
            for (int k = 0; k < reduction; k++, at += 3) {
                sums[i] += row[at] & 0xFF;
                sums[i + 1] += row[at + 1] & 0xFF;
                sums[i + 2] += row[at + 2] & 0xFF;
            }
        }
    }
}
