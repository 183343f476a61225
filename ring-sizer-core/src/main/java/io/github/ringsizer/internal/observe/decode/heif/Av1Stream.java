package io.github.ringsizer.internal.observe.decode.heif;

import io.github.ringsizer.internal.Refusal;
import io.github.ringsizer.internal.observe.decode.container.Bytes;

/** Checks an AV1 tile's own headers. Its decoder allocates whatever they ask for, before FFmpeg's limit applies. */
final class Av1Stream {
    private static final int SEQUENCE_HEADER = 1;
    private static final int FRAME_HEADER = 3;
    private static final int FRAME = 6;

    /** A progressive AVIF has up to four layers. More frames would be work that the pixel limit does not see. */
    private static final int MAX_FRAMES = 4;

    private static final int LONGEST_SIZE_BYTES = 8;

    /** From the next level on, an operating point also states its tier. */
    private static final int LAST_LEVEL_WITHOUT_TIER = 7;

    private final Bytes data;
    private long bitsRead;

    private Av1Stream(Bytes data) {
        this.data = data;
    }

    /** Refuses a tile that is cut short, or whose frames may be larger than the given size in pixels. */
    static void requireWithin(Bytes tile, int width, int height) {
        int frames = 0;
        Bytes rest = tile;
        while (rest.length() > 0) {
            Av1Stream header = new Av1Stream(rest);
            int type = (int) header.read(5);
            boolean extended = header.flag();
            boolean sized = header.flag();
            header.skip(extended ? 9 : 1);
            long size = sized ? header.size() : rest.length() - header.bytesRead();
            Bytes body = rest.slice(header.bytesRead(), size);
            frames += type == FRAME || type == FRAME_HEADER ? 1 : 0;
            if (frames > MAX_FRAMES || (type == SEQUENCE_HEADER && !new Av1Stream(body).fits(width, height))) {
                throw Refusal.unreadable("The AVIF file is corrupt: its data is larger than its header says");
            }
            rest = rest.from(header.bytesRead() + size);
        }
    }

    /** Reads a sequence header as far as the largest frame's size. */
    private boolean fits(int width, int height) {
        skip(4); // profile, still picture
        boolean reduced = flag();
        if (reduced) {
            skip(5); // level
        } else {
            skipOperatingPoints();
        }
        int widthBits = (int) read(4) + 1;
        int heightBits = (int) read(4) + 1;
        return read(widthBits) < width && read(heightBits) < height;
    }

    private void skipOperatingPoints() {
        int delayBits = flag() ? skipTiming() : 0;
        boolean hasDisplayDelays = flag();
        for (long left = read(5) + 1; left > 0; left--) {
            skip(12); // layers
            skip(read(5) > LAST_LEVEL_WITHOUT_TIER ? 1 : 0);
            skip(delayBits > 0 && flag() ? 2 * delayBits + 1 : 0);
            skip(hasDisplayDelays && flag() ? 4 : 0);
        }
    }

    /** Returns the bits of each delay in the decoder model; zero if there is no model. */
    private int skipTiming() {
        skip(64); // tick, time scale
        if (flag()) {
            // num_ticks_per_picture_minus_1, as uvlc: leading zeros, a one, then as many bits as zeros.
            int zeros = 0;
            while (!flag()) {
                if (++zeros == Integer.SIZE) {
                    throw Refusal.unreadable("The AVIF file is corrupt: its timing is out of range");
                }
            }
            skip(zeros);
        }
        if (!flag()) {
            return 0;
        }
        int delayBits = (int) read(5) + 1;
        skip(42); // tick, two more lengths
        return delayBits;
    }

    /** Reads a LEB128 number. */
    private long size() {
        long size = 0;
        boolean more = true;
        for (int i = 0; more && i < LONGEST_SIZE_BYTES; i++) {
            more = flag();
            size |= read(7) << (7 * i);
        }
        return size;
    }

    private long bytesRead() {
        return bitsRead / Byte.SIZE;
    }

    private void skip(int bits) {
        bitsRead += bits;
    }

    private boolean flag() {
        return read(1) == 1;
    }

    private long read(int bits) {
        long value = 0;
        for (int i = 0; i < bits; i++, bitsRead++) {
            value = (value << 1) | ((data.u8(bytesRead()) >> (7 - bitsRead % Byte.SIZE)) & 1);
        }
        return value;
    }
}
