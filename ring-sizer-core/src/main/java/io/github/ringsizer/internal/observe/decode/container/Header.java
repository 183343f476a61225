package io.github.ringsizer.internal.observe.decode.container;

import io.github.ringsizer.internal.Refusal;

/**
 * What a file says of itself before any pixel is decoded.
 *
 * @param decodeBytesPerPixel the native memory that decoding takes for each full-size pixel
 */
public record Header(long width, long height, double decodeBytesPerPixel, Exif exif) {
    public Header {
        if (width <= 0 || height <= 0) {
            throw Refusal.unreadable("The header gives a size of " + width + " x " + height + " pixels");
        }
    }

    public long decodeBytes() {
        return (long) (decodeBytesPerPixel * width * height);
    }
}
