package io.github.ringsizer.internal.observe.decode.heif;

import java.util.Arrays;
import java.util.Optional;

/** How a HEIF file's tiles are coded. */
enum Codec {
    /** Its memory is the decoder's frames at up to 16 bits, and its tables. */
    HEVC("HEIC", "hvc1", "hvcC", "hevc", 8),
    /** FFmpeg's own AV1 decoder needs hardware. libaom takes 19 bytes a pixel at 8 bits, and 31 for 10-bit 4:4:4. */
    AV1("AVIF", "av01", "av1C", "libaom-av1", 32);

    final String format;
    private final String itemType;
    final String configurationBox;
    final String decoder;

    /** The decoder's native memory per tile pixel. The output adds 3, so an AVIF that is not a grid is budgeted 35. */
    final int bytesPerPixel;

    Codec(String format, String itemType, String configurationBox, String decoder, int bytesPerPixel) {
        this.format = format;
        this.itemType = itemType;
        this.configurationBox = configurationBox;
        this.decoder = decoder;
        this.bytesPerPixel = bytesPerPixel;
    }

    static Optional<Codec> ofItem(String type) {
        return Arrays.stream(values())
                .filter(codec -> codec.itemType.equals(type))
                .findAny();
    }
}
