package io.github.ringsizer.internal.observe.decode.pixels;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** 8-bit blue, green and red pixels on the heap, row after row. */
public final class BgrImage {
    private static final VarHandle INTS = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);
    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    /** Every other byte of two pixels, which leaves room for sums. */
    private static final long EVEN_BYTES = 0x00FF_00FF_00FFL;

    private final int width;
    private final int height;
    private final byte[] bytes;

    public BgrImage(int width, int height) {
        this.width = width;
        this.height = height;
        // Two spare bytes let the last pixels be read as a long too.
        this.bytes = new byte[3 * width * height + 2];
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    /** The live buffer, for decoders to fill. */
    public byte[] bytes() {
        return bytes;
    }

    /** The pixel as 0x??RRGGBB; the top byte means nothing. */
    public int rgb(int x, int y) {
        return (int) INTS.get(bytes, 3 * (y * width + x));
    }

    /** The pixel in the lowest three bytes, and the one to its right in the next three. */
    long pair(int x, int y) {
        return (long) LONGS.get(bytes, 3 * (y * width + x));
    }

    /** The means of 2 by 2 blocks; an odd last row or column is dropped. Both sides must be 2 or more. */
    public BgrImage halved() {
        BgrImage half = new BgrImage(width / 2, height / 2);
        int target = 0;
        for (int y = 0; y < half.height; y++) {
            int top = 6 * y * width;
            int bottom = top + 3 * width;
            for (int x = 0; x < half.width; x++, top += 6, bottom += 6, target += 3) {
                long upper = (long) LONGS.get(bytes, top);
                long lower = (long) LONGS.get(bytes, bottom);
                // Column sums: left blue, left red, right green; and left green, right blue, right red.
                long even = (upper & EVEN_BYTES) + (lower & EVEN_BYTES);
                long odd = (upper >> 8 & EVEN_BYTES) + (lower >> 8 & EVEN_BYTES);
                int redAndBlue = ((int) even + (int) (odd >> 16) + 0x20002) >> 2 & 0xFF00FF;
                int green = ((int) odd + (int) (even >> 32) + 2) << 6 & 0xFF00;
                INTS.set(half.bytes, target, redAndBlue | green);
            }
        }
        return half;
    }
}
