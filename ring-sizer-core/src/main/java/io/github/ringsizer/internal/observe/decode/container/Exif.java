package io.github.ringsizer.internal.observe.decode.container;

import io.github.ringsizer.internal.Outcome;
import io.github.ringsizer.internal.camera.Area;
import io.github.ringsizer.internal.camera.LensTags;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;

/**
 * The EXIF facts that matter here. They are read in place, since a general metadata library would parse every maker
 * note of an untrusted file to get them.
 *
 * @param firstSize the size that EXIF states, before orientation
 * @param thumbnail a small JPEG file, which an editor may have left as the camera wrote it
 */
public record Exif(int orientation, LensTags lens, Optional<Area> firstSize, Optional<Bytes> thumbnail) {
    public static final int UPRIGHT = 1;
    public static final Exif NONE = new Exif(UPRIGHT, LensTags.NONE, Optional.empty(), Optional.empty());
    static final String SIGNATURE = "Exif\0\0";

    private static final int MAKE_TAG = 0x010F;
    private static final int ORIENTATION_TAG = 0x0112;
    private static final int THUMBNAIL_START_TAG = 0x0201;
    private static final int THUMBNAIL_LENGTH_TAG = 0x0202;
    private static final int EXIF_DIRECTORY_TAG = 0x8769;
    private static final int FOCAL_LENGTH_TAG = 0x920A;
    private static final int WIDTH_TAG = 0xA002;
    private static final int HEIGHT_TAG = 0xA003;
    private static final int DIGITAL_ZOOM_TAG = 0xA404;
    private static final int FOCAL_LENGTH_35MM_TAG = 0xA405;

    /** The range of plausible equivalent focal lengths, in millimetres. EXIF writes zero for unknown. */
    private static final int MIN_FOCAL_LENGTH = 10;

    private static final int MAX_FOCAL_LENGTH = 300;

    /** Larger zoom ratios are ignored: some phones write the ratio in per cent. */
    private static final int MAX_ZOOM = 12;

    private static final int LONGEST_SIDE = 65_535;

    /** Reads what it can: broken EXIF is no reason to refuse a photo. */
    public static Exif read(Bytes data) {
        Bytes tiff = data.has(0, SIGNATURE) ? data.from(SIGNATURE.length()) : data;
        Supplier<TiffDirectory> first = () -> TiffDirectory.first(tiff);
        Supplier<TiffDirectory> details = () -> {
            long directory = first.get().number(EXIF_DIRECTORY_TAG, 0);
            return directory == 0 ? first.get() : first.get().at(directory);
        };
        LensTags lens = new LensTags(
                within(() -> details.get().number(FOCAL_LENGTH_35MM_TAG, 0), MIN_FOCAL_LENGTH, MAX_FOCAL_LENGTH),
                within(() -> details.get().ratio(FOCAL_LENGTH_TAG), 1, MAX_FOCAL_LENGTH),
                within(() -> details.get().ratio(DIGITAL_ZOOM_TAG), 1, MAX_ZOOM).orElse(1),
                Outcome.attempt(() -> first.get().text(MAKE_TAG))
                        .made()
                        .orElse("")
                        .toLowerCase(Locale.ROOT));
        int width = (int) within(() -> details.get().number(WIDTH_TAG, 0), 1, LONGEST_SIDE)
                .orElse(0);
        int height = (int) within(() -> details.get().number(HEIGHT_TAG, 0), 1, LONGEST_SIDE)
                .orElse(0);
        Optional<Bytes> thumbnail = Outcome.attempt(() -> first.get().next())
                .then(tags -> tiff.slice(tags.number(THUMBNAIL_START_TAG, 0), tags.number(THUMBNAIL_LENGTH_TAG, 0)))
                .made()
                .filter(file -> file.has(0, JpegContainer.SIGNATURE));
        return new Exif(
                (int) within(() -> first.get().number(ORIENTATION_TAG, 0), 1, 8).orElse(UPRIGHT),
                lens,
                width > 0 && height > 0 ? Optional.of(Area.whole(width, height)) : Optional.empty(),
                thumbnail);
    }

    /** For formats whose container or decoder sets the orientation. Drops the thumbnail. */
    public Exif turnedBy(int otherOrientation) {
        return new Exif(otherOrientation, lens, firstSize, Optional.empty());
    }

    private static OptionalDouble within(DoubleSupplier tag, double least, double most) {
        return Outcome.attempt(tag::getAsDouble).made().stream()
                .mapToDouble(value -> value)
                .filter(value -> value >= least && value <= most)
                .findAny();
    }
}
