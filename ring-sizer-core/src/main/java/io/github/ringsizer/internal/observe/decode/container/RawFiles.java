package io.github.ringsizer.internal.observe.decode.container;

import io.github.ringsizer.internal.Outcome;
import io.github.ringsizer.internal.Refusal;
import java.util.List;
import java.util.stream.Stream;

/** Detects camera RAW files. Most are TIFFs whose first image is a thumbnail, which a decoder would read. */
public final class RawFiles {
    /** Fujifilm's RAF, Olympus's ORF in three forms and Panasonic's RW2. */
    private static final List<String> SIGNATURES = List.of("FUJIFILMCCD-RAW", "IIRO", "IIRS", "MMOR", "IIU\0");

    private static final int SUBFILE_TYPE_TAG = 254;
    private static final int PHOTOMETRIC_TAG = 262;
    private static final int SUB_DIRECTORIES_TAG = 330;
    private static final int DNG_VERSION_TAG = 50_706;
    private static final int REDUCED_COPY_FLAG = 1;

    /** The photometric kinds of a sensor's data: behind a colour filter array, and linear. */
    private static final List<Long> SENSOR_DATA = List.of(32_803L, 34_892L);

    /** Cameras write up to four; this bounds the work of reading a hostile list. */
    private static final int MAX_SUB_DIRECTORIES = 8;

    private RawFiles() {}

    /** Whether the first bytes alone show it, as they also do for Canon's CR2 and CR3. */
    public static boolean hasSignature(Bytes start) {
        return SIGNATURES.stream().anyMatch(signature -> start.has(0, signature))
                || (start.has(0, "II*\0") && start.has(8, "CR\2"))
                || start.has(4, "ftypcrx ");
    }

    public static Refusal refusal() {
        return Refusal.unreadable("The file is a camera's RAW image, such as a DNG; export it as a JPEG");
    }

    /** Refuses a TIFF whose first image is not the developed photo. */
    static void requireDeveloped(TiffDirectory first) {
        if (first.has(DNG_VERSION_TAG)
                || Outcome.attempt(() -> holdsSensorData(first)).made().orElse(false)) {
            throw refusal();
        }
        if ((first.number(SUBFILE_TYPE_TAG, 0) & REDUCED_COPY_FLAG) != 0) {
            throw Refusal.unreadable("The TIFF begins with a thumbnail, as a RAW image does; export it as a JPEG");
        }
    }

    private static boolean holdsSensorData(TiffDirectory first) {
        return Stream.concat(
                        Stream.of(first),
                        first.numbers(SUB_DIRECTORIES_TAG)
                                .limit(MAX_SUB_DIRECTORIES)
                                .mapToObj(first::at))
                .anyMatch(image -> SENSOR_DATA.contains(image.number(PHOTOMETRIC_TAG, 0)));
    }
}
