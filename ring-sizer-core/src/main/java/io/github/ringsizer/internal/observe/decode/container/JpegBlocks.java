package io.github.ringsizer.internal.observe.decode.container;

import io.github.ringsizer.internal.observe.decode.container.JpegBits.Codes;

/** Skips the Huffman-coded blocks of one scan (ITU-T T.81) without decoding any sample. */
final class JpegBlocks {
    static final int LAST_COEFFICIENT = 63;

    /** With size 0, this run means sixteen zeros (ZRL), and any shorter one is an end of block (EOB). */
    private static final int LONGEST_RUN = 15;

    private final JpegBits bits;
    private final boolean progressive;
    private final int first;
    private final int last;
    private final boolean refines;

    /** The EOB run: how many of the coming blocks have no new coefficient. */
    private int emptyBlocks;

    /** Reads coefficients {@code first} to {@code last}; a scan that {@code refines} adds one bit to an earlier one's. */
    JpegBlocks(JpegBits bits, boolean progressive, int first, int last, boolean refines) {
        this.bits = bits;
        this.progressive = progressive;
        this.first = first;
        this.last = last;
        this.refines = refines;
    }

    /** A bit for each coefficient from {@code from} to {@code to}. */
    static long band(int from, int to) {
        return from > to ? 0 : (-1L << from) & (-1L >>> (LAST_COEFFICIENT - to));
    }

    void restart(int index) {
        bits.restart(index);
        emptyBlocks = 0;
    }

    void skipDc(Codes codes) {
        bits.read(refines ? 1 : bits.symbol(codes));
    }

    /** Takes and returns the bit mask of the block's non-zero coefficients. */
    long skipAc(Codes codes, long nonZero) {
        long known = nonZero;
        int next = Math.max(1, first);
        while (emptyBlocks == 0 && next <= last) {
            int symbol = bits.symbol(codes);
            int run = symbol >> 4;
            int size = symbol & 0xF;
            if (size == 0 && run < LONGEST_RUN) {
                emptyBlocks = progressive ? (1 << run) + bits.read(run) : 1;
            } else {
                bits.read(size);
                next = refines ? afterZeros(next, run, known) : next + run;
                if (next > last) {
                    throw Bytes.truncated();
                }
                known |= size == 0 ? 0 : 1L << next;
                next++;
            }
        }
        if (emptyBlocks > 0) {
            bits.read(refines ? Long.bitCount(known & band(next, last)) : 0);
            emptyBlocks--;
        }
        return known;
    }

    /** In a refinement scan, a run counts only zeros, and each non-zero coefficient passed has a correction bit. */
    private int afterZeros(int from, int run, long nonZero) {
        int zerosLeft = run;
        int next = from;
        for (; next <= last; next++) {
            if (((nonZero >>> next) & 1) == 1) {
                bits.read(1);
            } else if (zerosLeft-- == 0) {
                break;
            }
        }
        return next;
    }
}
