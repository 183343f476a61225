package io.github.ringsizer.internal.observe.decode.container;

import io.github.ringsizer.internal.Refusal;
import java.util.List;

/** A Windows bitmap's headers. */
public final class BmpContainer implements Container {
    private static final int DATA_OFFSET_AT = 10;
    private static final int HEADER_SIZE_AT = 14;
    private static final int COMPRESSION_AT = 30;
    private static final int DATA_SIZE_AT = 34;
    private static final int ALPHA_MASK_AT = 66;

    /** A header's size in bytes is its version. The oldest has sides of 16 bits and no compression. */
    private static final long OLDEST_HEADER = 12;

    private static final long FIRST_HEADER_WITH_ALPHA = 56;
    private static final List<Long> HEADERS =
            List.of(OLDEST_HEADER, 40L, 52L, FIRST_HEADER_WITH_ALPHA, 64L, 108L, 124L);

    private static final int PLAIN = 0;
    private static final int RUNS_OF_8_BITS = 1;
    private static final int RUNS_OF_4_BITS = 2;
    private static final int BIT_FIELDS = 3;
    private static final String END_OF_RUNS = "\0\1";

    /** The decoded image, with alpha. */
    private static final int DECODE_BYTES_PER_PIXEL = 4;

    private final Bytes bmp;

    public BmpContainer(byte[] file) {
        bmp = Bytes.of(file).littleEndian();
    }

    /** Two letters alone would also match text. */
    public static boolean hasSignature(Bytes start) {
        return start.has(0, "BM")
                && start.length() >= HEADER_SIZE_AT + Integer.BYTES
                && HEADERS.contains(start.littleEndian().u32(HEADER_SIZE_AT));
    }

    @Override
    public Header header() {
        // A negative height means that the rows run from the top.
        return isOldest()
                ? new Header(bmp.u16(18), bmp.u16(20), DECODE_BYTES_PER_PIXEL, Exif.NONE)
                : new Header((int) bmp.u32(18), Math.abs((long) (int) bmp.u32(22)), DECODE_BYTES_PER_PIXEL, Exif.NONE);
    }

    @Override
    public void requireWhole() {
        long start = bmp.u32(DATA_OFFSET_AT);
        boolean whole = switch (compression()) {
            case PLAIN, BIT_FIELDS -> header().height() <= (bmp.length() - start) / Math.max(1, rowBytes());
            case RUNS_OF_8_BITS, RUNS_OF_4_BITS ->
                bmp.has(start + bmp.u32(DATA_SIZE_AT) - END_OF_RUNS.length(), END_OF_RUNS);
            default -> throw Refusal.unreadable("The BMP has the unsupported compression " + compression());
        };
        if (!whole) {
            throw Bytes.truncated();
        }
    }

    /** Without a mask for it, a pixel's fourth byte is padding, however transparent it would look. */
    public boolean hasAlpha() {
        return compression() == BIT_FIELDS
                && bmp.u32(HEADER_SIZE_AT) >= FIRST_HEADER_WITH_ALPHA
                && bmp.u32(ALPHA_MASK_AT) != 0;
    }

    private boolean isOldest() {
        return bmp.u32(HEADER_SIZE_AT) == OLDEST_HEADER;
    }

    private int compression() {
        return isOldest() ? PLAIN : (int) bmp.u32(COMPRESSION_AT);
    }

    /** Rows are padded to whole words of 32 bits. */
    private long rowBytes() {
        int bitsPerPixel = bmp.u16(isOldest() ? 24 : 28);
        return (header().width() * bitsPerPixel + Integer.SIZE - 1) / Integer.SIZE * Integer.BYTES;
    }
}
