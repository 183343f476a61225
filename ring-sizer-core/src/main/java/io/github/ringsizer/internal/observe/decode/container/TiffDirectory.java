package io.github.ringsizer.internal.observe.decode.container;

import io.github.ringsizer.internal.Refusal;
import java.util.stream.LongStream;

/** One table of tags in a TIFF structure, which is also what EXIF data is. */
final class TiffDirectory {
    private static final int ENTRY_BYTES = 12;
    private static final int SHORT = 3;
    private static final int LONG = 4;
    private static final int RATIONAL = 5;
    private static final int DIRECTORY = 13;
    private static final int MAX_LETTERS = 32;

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

    boolean has(int tag) {
        return entry(tag) >= 0;
    }

    /** A tag's first value, or {@code absent}. */
    long number(int tag, long absent) {
        return numbers(tag).findFirst().orElse(absent);
    }

    /** The table that follows this one, which in EXIF describes the thumbnail. */
    TiffDirectory next() {
        return at(tiff.u32(offset + 2 + (long) ENTRY_BYTES * tiff.u16(offset)));
    }

    /** A tag's whole-number values, read as they are asked for; none if it is absent. */
    LongStream numbers(int tag) {
        long entry = entry(tag);
        if (entry < 0) {
            return LongStream.empty();
        }
        int type = tiff.u16(entry + 2);
        // Refuse rather than skip: the decoder uses this entry, so we would check a size other than the one decoded.
        if (type != SHORT && type != LONG && type != DIRECTORY) {
            throw Refusal.unreadable("The TIFF's tag " + tag + " has the unsupported type " + type);
        }
        long first = values(entry, type == SHORT ? 2 : 4);
        return LongStream.range(0, tiff.u32(entry + 4))
                .map(k -> type == SHORT ? tiff.u16(first + 2 * k) : tiff.u32(first + 4 * k));
    }

    /** A tag's fraction; NaN if it has none. */
    double ratio(int tag) {
        long entry = entry(tag);
        if (entry < 0 || tiff.u16(entry + 2) != RATIONAL) {
            return Double.NaN;
        }
        return (double) tiff.u32(values(entry, 8)) / tiff.u32(values(entry, 8) + 4);
    }

    /** The start of a tag's text; empty if it has none. */
    String text(int tag) {
        long entry = entry(tag);
        return entry < 0
                ? ""
                : tiff.text(values(entry, 1), (int) Math.min(MAX_LETTERS, tiff.u32(entry + 4)))
                        .trim();
    }

    /** Where a tag's first entry lies; -1 if it has none. */
    private long entry(int tag) {
        return LongStream.range(0, tiff.u16(offset))
                .map(i -> offset + 2 + ENTRY_BYTES * i)
                .filter(entry -> tiff.u16(entry) == tag)
                .findFirst()
                .orElse(-1);
    }

    /** Values that fit in four bytes stand in the entry itself. */
    private long values(long entry, int bytesEach) {
        return tiff.u32(entry + 4) * bytesEach <= 4 ? entry + 8 : tiff.u32(entry + 8);
    }
}
