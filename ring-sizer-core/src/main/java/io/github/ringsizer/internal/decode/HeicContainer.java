package io.github.ringsizer.internal.decode;

import io.github.ringsizer.internal.Refusal;

/** HEIC's boxes. They are read here rather than by FFmpeg, so that limits are checked before it sees a byte. */
final class HeicContainer implements Container {
    /** For each pixel of a tile: the decoder's frames at up to 16 bits, and its tables. */
    private static final int DECODER_BYTES_PER_PIXEL = 8;

    /** Tiles may overhang a picture by a little. Far more would be work that the pixel limit does not see. */
    private static final int MOST_OVERHANG = 2;

    private static final int OVERHANG_ALLOWANCE_PIXELS = 4_000_000;

    @Override
    public Header header(byte[] file) {
        HeicImage image = HeicImage.of(file);
        double pixels = (double) image.crop().width() * image.crop().height();
        double tilePixels = (double) image.tileWidth() * image.tileHeight();
        if (tilePixels * image.tiles().size() > MOST_OVERHANG * pixels + OVERHANG_ALLOWANCE_PIXELS) {
            throw Refusal.unreadable("The HEIC file is corrupt: its tiles are far larger than the picture");
        }
        return new Header(
                image.crop().width(),
                image.crop().height(),
                tilePixels * (DECODER_BYTES_PER_PIXEL + 3 * image.columns()) / pixels,
                image.exif());
    }

    @Override
    public void requireWhole(byte[] file) {
        HeicImage image = HeicImage.of(file);
        image.items().requireAllData();
        if (image.tiles().stream()
                        .flatMap(tile -> image.items().pieces(tile).stream())
                        .mapToLong(Bytes::length)
                        .sum()
                > file.length) {
            throw Refusal.unreadable("The HEIC file is corrupt: its tiles overlap");
        }
    }
}
