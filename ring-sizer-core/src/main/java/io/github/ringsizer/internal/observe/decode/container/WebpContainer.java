package io.github.ringsizer.internal.observe.decode.container;

import io.github.ringsizer.internal.Refusal;

/** WebP's RIFF chunks. */
public final class WebpContainer implements Container {
    private static final int FIRST_CHUNK = 12;
    private static final int CHUNK_HEADER = 8;
    private static final int FOURTEEN_BITS = 0x3FFF;
    private static final int TWENTY_FOUR_BITS = 0xFFFFFF;

    /** The result with alpha, and the lossless decoder's own copy. */
    private static final int DECODE_BYTES_PER_PIXEL = 8;

    private final byte[] file;

    public WebpContainer(byte[] file) {
        this.file = file;
    }

    @Override
    public Header header() {
        Bytes webp = Bytes.of(file).littleEndian();
        int data = FIRST_CHUNK + CHUNK_HEADER;
        long width;
        long height;
        if (webp.has(FIRST_CHUNK, "VP8X")) {
            width = (webp.u32(data + 4) & TWENTY_FOUR_BITS) + 1;
            height = (webp.u32(data + 7) & TWENTY_FOUR_BITS) + 1;
        } else if (webp.has(FIRST_CHUNK, "VP8L")) {
            width = (webp.u32(data + 1) & FOURTEEN_BITS) + 1;
            height = (webp.u32(data + 1) >> 14 & FOURTEEN_BITS) + 1;
        } else if (webp.has(FIRST_CHUNK, "VP8 ")) {
            width = webp.u16(data + 6) & FOURTEEN_BITS;
            height = webp.u16(data + 8) & FOURTEEN_BITS;
        } else {
            throw Refusal.unreadable("The WebP is corrupt or truncated: it has no header");
        }
        return new Header(width, height, DECODE_BYTES_PER_PIXEL, exif(webp));
    }

    @Override
    public void requireWhole() {
        if (Bytes.of(file).littleEndian().u32(4) + CHUNK_HEADER > file.length) {
            throw Bytes.truncated();
        }
    }

    private static Exif exif(Bytes webp) {
        // Chunks are padded to an even length.
        for (long at = FIRST_CHUNK;
                at + CHUNK_HEADER <= webp.length();
                at += CHUNK_HEADER + ((webp.u32(at + 4) + 1) & ~1L)) {
            if (webp.has(at, "EXIF")) {
                return Exif.read(webp.from(at + CHUNK_HEADER));
            }
        }
        return Exif.NONE;
    }
}
