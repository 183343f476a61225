package io.github.ringsizer.internal.observe.decode.container;

import java.util.stream.IntStream;

/** Reads a scan's entropy-coded bits. Reading into a marker or past the end of the file is a refusal. */
final class JpegBits {
    private static final int LONGEST_CODE_BITS = 16;

    /** A Huffman table: how many codes there are of each length, and their symbols in order. */
    record Codes(Bytes counts, Bytes symbols) {
        static Codes at(Bytes tables, int offset) {
            Bytes counts = tables.slice(offset, LONGEST_CODE_BITS);
            int total = IntStream.range(0, LONGEST_CODE_BITS).map(counts::u8).sum();
            return new Codes(counts, tables.slice((long) offset + LONGEST_CODE_BITS, total));
        }

        int length() {
            return counts.length() + symbols.length();
        }
    }

    private final Bytes file;
    private int at;
    private int current;
    private int bitsLeft;

    JpegBits(Bytes file, int start) {
        this.file = file;
        at = start;
    }

    int read(int count) {
        int value = 0;
        for (int i = 0; i < count; i++) {
            if (bitsLeft == 0) {
                current = file.u8(at++);
                bitsLeft = Byte.SIZE;
                if (current == JpegSegment.MARKER && file.u8(at++) != 0) {
                    throw Bytes.truncated();
                }
            }
            bitsLeft--;
            value = (value << 1) | ((current >> bitsLeft) & 1);
        }
        return value;
    }

    int symbol(Codes codes) {
        int rank = 0;
        int shorter = 0;
        for (int length = 0; length < LONGEST_CODE_BITS; length++) {
            int count = codes.counts.u8(length);
            rank = (rank << 1) | read(1);
            if (rank < count) {
                return codes.symbols.u8((long) shorter + rank);
            }
            rank -= count;
            shorter += count;
        }
        throw Bytes.truncated();
    }

    /** Passes the restart marker that must come next. */
    void restart(int index) {
        JpegSegment marker = JpegSegment.at(file, at);
        if (marker.marker() != JpegSegment.FIRST_RESTART + index % JpegSegment.RESTART_CYCLE) {
            throw Bytes.truncated();
        }
        at = marker.end();
        bitsLeft = 0;
    }

    /** Where the unread bytes begin. */
    int position() {
        return at;
    }

    /** Whether the data ends as an encoder ends it. Non-zero bytes after a cut can still pass for the last blocks. */
    boolean isCleanEnd() {
        if (at == file.length()) {
            return true;
        }
        boolean endsInHalfAMarker = at + 1 == file.length() && file.u8(at) == JpegSegment.MARKER;
        // Encoders pad with ones; unfinished downloads hold zeros. So a true last byte of 0 before a trailer fails too.
        int padding = (1 << bitsLeft) - 1;
        return !endsInHalfAMarker && current != 0 && (current & padding) == padding;
    }
}
