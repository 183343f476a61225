package io.github.ringsizer.internal.observe.decode.container;

import io.github.ringsizer.internal.Refusal;
import java.util.stream.LongStream;

/** One table of tags in a TIFF structure, which is also what EXIF data is. */
final class TiffDirectory {
    private static final int ENTRY_BYTES = 12;
    private static final int SHORT = 3;
    private static final int LONG = 4;

    private final Bytes tiff;
    private final long offset;

    private TiffDirectory(Bytes tiff, long offset) {
        this.tiff = tiff;
        this.offset = offset;
    }

    static TiffDirectory first(Bytes tiff) {
        Bytes ordered = tiff.has(0, "II") ? tiff.littleEndian() : tiff;
        return new TiffDirectory(ordered, ordered.u32(4));
    }

    TiffDirectory at(long otherOffset) {
        return new TiffDirectory(tiff, otherOffset);
    }

    /** A tag's first value, or {@code absent}. */
    long number(int tag, long absent) {
        return numbers(tag).findFirst().orElse(absent);
    }

    /** A tag's whole-number values, read as they are asked for; none if it is absent. */
    LongStream numbers(int tag) {
        for (int i = 0; i < tiff.u16(offset); i++) {
            long entry = offset + 2 + (long) ENTRY_BYTES * i;
            int type = tiff.u16(entry + 2);
            if (tiff.u16(entry) == tag) {
                // The decoder takes a tag's first entry, so skipping it here would check a size that is not the one
                // decoded.
                if (type != SHORT && type != LONG) {
                    throw Refusal.unreadable("The TIFF's tag " + tag + " has the unsupported type " + type);
                }
                int size = type == SHORT ? 2 : 4;
                long count = tiff.u32(entry + 4);
                long first = count * size <= 4 ? entry + 8 : tiff.u32(entry + 8);
                return LongStream.range(0, count)
                        .map(k -> type == SHORT ? tiff.u16(first + 2 * k) : tiff.u32(first + 4 * k));
            }
        }
        return LongStream.empty();
    }
}
