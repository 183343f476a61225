package io.github.ringsizer.internal.observe.decode.container;

import io.github.ringsizer.internal.Refusal;
import java.util.OptionalDouble;
import java.util.function.LongSupplier;

/**
 * The two EXIF facts that matter here. They are read in place, since a general metadata library would parse every maker
 * note of an untrusted file to get them.
 */
public record Exif(int orientation, OptionalDouble focalLength35mm) {
    public static final int UPRIGHT = 1;
    public static final Exif NONE = new Exif(UPRIGHT, OptionalDouble.empty());
    static final String SIGNATURE = "Exif\0\0";

    private static final int ORIENTATION_TAG = 0x0112;
    private static final int EXIF_DIRECTORY_TAG = 0x8769;
    private static final int FOCAL_LENGTH_35MM_TAG = 0xA405;

    /** Beyond these, in millimetres, a focal length is damage rather than a lens. Zero stands for unknown. */
    private static final int LEAST_FOCAL_LENGTH = 10;

    private static final int MOST_FOCAL_LENGTH = 300;

    /** Reads what it can: broken EXIF is no reason to refuse a photo. */
    public static Exif read(Bytes data) {
        Bytes tiff = data.has(0, SIGNATURE) ? data.from(SIGNATURE.length()) : data;
        long orientation = orZero(() -> TiffDirectory.first(tiff).number(ORIENTATION_TAG, 0));
        long focal = orZero(() -> {
            TiffDirectory first = TiffDirectory.first(tiff);
            long directory = first.number(EXIF_DIRECTORY_TAG, 0);
            return (directory == 0 ? first : first.at(directory)).number(FOCAL_LENGTH_35MM_TAG, 0);
        });
        return new Exif(
                orientation >= 1 && orientation <= 8 ? (int) orientation : UPRIGHT,
                focal >= LEAST_FOCAL_LENGTH && focal <= MOST_FOCAL_LENGTH
                        ? OptionalDouble.of((double) focal)
                        : OptionalDouble.empty());
    }

    /** For formats whose decoder turns the pixels itself. */
    Exif upright() {
        return new Exif(UPRIGHT, focalLength35mm);
    }

    private static long orZero(LongSupplier tag) {
        try {
            return tag.getAsLong();
        } catch (Refusal broken) {
            return 0;
        }
    }
}
