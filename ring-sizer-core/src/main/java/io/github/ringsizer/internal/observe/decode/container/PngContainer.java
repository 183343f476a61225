package io.github.ringsizer.internal.observe.decode.container;

import io.github.ringsizer.internal.Refusal;
import java.util.Optional;

/** PNG's chunks. The decoder checks their checksums. */
public final class PngContainer implements Container {
    private static final int FIRST_CHUNK = 8;

    /** Length, type and checksum. */
    private static final int CHUNK_OVERHEAD = 12;

    private static final int GREY = 0;
    private static final int COLOUR = 2;

    private final byte[] file;

    public PngContainer(byte[] file) {
        this.file = file;
    }

    @Override
    public Header header() {
        Bytes png = Bytes.of(file);
        if (!png.has(FIRST_CHUNK + 4, "IHDR")) {
            throw Refusal.unreadable("The PNG is corrupt or truncated: it has no header");
        }
        int type = png.u8(25);
        boolean opaque = (type == GREY || type == COLOUR) && chunk(png, "tRNS").isEmpty();
        int channels = !opaque ? 4 : type == GREY ? 1 : 3;
        // An animated PNG is composed on canvases of its own.
        int canvases = chunk(png, "acTL").isPresent() ? 4 : 1;
        return new Header(
                png.u32(16),
                png.u32(20),
                canvases * channels * (png.u8(24) > 8 ? 2 : 1),
                chunk(png, "eXIf").map(Exif::read).orElse(Exif.NONE));
    }

    @Override
    public void requireWhole() {
        if (chunk(Bytes.of(file), "IEND").isEmpty()) {
            throw Bytes.truncated();
        }
    }

    private static Optional<Bytes> chunk(Bytes png, String type) {
        for (long at = FIRST_CHUNK; at + CHUNK_OVERHEAD <= png.length(); at += CHUNK_OVERHEAD + png.u32(at)) {
            if (png.has(at + 4, type) && at + CHUNK_OVERHEAD + png.u32(at) <= png.length()) {
                return Optional.of(png.slice(at + 8, png.u32(at)));
            }
        }
        return Optional.empty();
    }
}
