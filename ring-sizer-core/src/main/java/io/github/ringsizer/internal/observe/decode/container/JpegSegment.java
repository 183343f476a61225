package io.github.ringsizer.internal.observe.decode.container;

import io.github.ringsizer.internal.Refusal;

/** One marker, its payload and where the next begins. */
record JpegSegment(int marker, Bytes payload, int end) {
    static final int MARKER = 0xFF;
    static final int BASELINE_FRAME = 0xC0;
    static final int PROGRESSIVE_FRAME = 0xC2;
    static final int FIRST_RESTART = 0xD0;
    static final int RESTART_CYCLE = 8;
    static final int END_OF_IMAGE = 0xD9;
    static final int START_OF_SCAN = 0xDA;
    static final int RESTART_INTERVAL = 0xDD;
    static final int EXIF_SEGMENT = 0xE1;

    static final int START_OF_IMAGE = 0xD8;

    static JpegSegment at(Bytes jpeg, int offset) {
        int at = offset;
        // Decoders skip padding and stray bytes between segments.
        while (jpeg.u8(at) != MARKER || jpeg.u8(at + 1) == MARKER || jpeg.u8(at + 1) == 0) {
            at++;
        }
        int marker = jpeg.u8(at + 1);
        if (marker < BASELINE_FRAME) {
            // No encoder writes these, and the decoder might skip one differently and see another header.
            throw Refusal.unreadable("The JPEG is corrupt: it has a reserved marker");
        }
        if (marker >= FIRST_RESTART && marker <= END_OF_IMAGE) {
            return new JpegSegment(marker, jpeg.slice(at, 0), at + 2);
        }
        int length = Math.max(2, jpeg.u16(at + 2));
        return new JpegSegment(marker, jpeg.slice(at + 4L, length - 2L), at + 2 + length);
    }

    boolean isFrame() {
        return marker >= BASELINE_FRAME && marker <= PROGRESSIVE_FRAME;
    }
}
