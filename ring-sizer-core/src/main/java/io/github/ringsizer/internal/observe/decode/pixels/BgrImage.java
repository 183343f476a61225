package io.github.ringsizer.internal.observe.decode.pixels;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** 8-bit blue, green and red pixels on the heap, row after row. */
public final class BgrImage {
    private static final VarHandle INTS = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);
    private static final int RED_AND_BLUE = 0xFF00FF;
    private static final int GREEN = 0x00FF00;

    private final int width;
    private final int height;
    private final byte[] bytes;

    public BgrImage(int width, int height) {
        this.width = width;
        this.height = height;
        // One spare byte lets the last pixel be read as an int too.
        this.bytes = new byte[3 * width * height + 1];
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

    /** The means of 2 by 2 blocks; an odd last row or column is dropped. Both sides must be 2 or more. */
    public BgrImage halved() {
        BgrImage half = new BgrImage(width / 2, height / 2);
        int target = 0;
        for (int y = 0; y < half.height; y++) {
            int top = 6 * y * width;
            int bottom = top + 3 * width;
            for (int x = 0; x < half.width; x++, top += 6, bottom += 6, target += 3) {
                int a = (int) INTS.get(bytes, top);
                int b = (int) INTS.get(bytes, top + 3);
                int c = (int) INTS.get(bytes, bottom);
                int d = (int) INTS.get(bytes, bottom + 3);
                int redAndBlue = (a & RED_AND_BLUE) + (b & RED_AND_BLUE) + (c & RED_AND_BLUE) + (d & RED_AND_BLUE);
                int green = (a & GREEN) + (b & GREEN) + (c & GREEN) + (d & GREEN);
                INTS.set(
                        half.bytes,
                        target,
                        ((redAndBlue + 0x20002) >> 2 & RED_AND_BLUE) | ((green + 0x200) >> 2 & GREEN));
            }
        }
        return half;
    }
}
