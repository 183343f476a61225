package io.github.ringsizer.internal.observe.decode.heif;

import io.github.ringsizer.internal.Refusal;
import io.github.ringsizer.internal.observe.decode.container.Bytes;
import io.github.ringsizer.internal.observe.decode.container.Container;
import io.github.ringsizer.internal.observe.decode.container.Header;
import io.github.ringsizer.internal.observe.decode.pixels.StoredImage;
import java.util.Locale;

/** Parses HEIC and AVIF boxes without FFmpeg, so that limits are checked before it sees a byte. */
public final class HeifContainer implements Container {
    /** Tiles may overhang a picture by a little. Far more would be work that the pixel limit does not see. */
    private static final int MAX_OVERHANG = 2;

    private static final int OVERHANG_ALLOWANCE_PIXELS = 4_000_000;

    private final HeifImage image;
    private final int fileBytes;

    public HeifContainer(byte[] file) {
        image = HeifImage.of(file);
        fileBytes = file.length;
    }

    @Override
    public Header header() {
        double pixels = (double) image.crop().width() * image.crop().height();
        double tilePixels = (double) image.tileWidth() * image.tileHeight();
        if (tilePixels * image.tiles().size() > MAX_OVERHANG * pixels + OVERHANG_ALLOWANCE_PIXELS) {
            throw Refusal.unreadable("The HEIF file is corrupt: its tiles are far larger than the picture");
        }
        return new Header(
                image.crop().width(),
                image.crop().height(),
                tilePixels * (image.codec().bytesPerPixel + 3 * image.columns()) / pixels,
                image.exif());
    }

    @Override
    public void requireWhole() {
        image.items().requireAllData();
        if (image.tiles().stream()
                        .flatMap(tile -> image.items().pieces(tile).stream())
                        .mapToLong(Bytes::length)
                        .sum()
                > fileBytes) {
            throw Refusal.unreadable("The HEIF file is corrupt: its tiles overlap");
        }
        if (image.codec() == Codec.AV1) {
            for (long tile : image.tiles()) {
                Av1Stream.requireWithin(
                        Bytes.of(image.items().data(tile)),
                        image.tileWidth() + HeifImage.BLOCK_SLACK,
                        image.tileHeight() + HeifImage.BLOCK_SLACK);
            }
        }
    }

    public String mediaType() {
        return "image/" + image.codec().format.toLowerCase(Locale.ROOT);
    }

    public static boolean hasDecoder() {
        try {
            Class.forName("org.bytedeco.ffmpeg.global.avcodec", false, HeifContainer.class.getClassLoader());
            return true;
        } catch (ClassNotFoundException e) {
            return false;
        }
    }

    public StoredImage decode() {
        if (!hasDecoder()) {
            throw Refusal.unreadable(
                    image.codec().format
                            + " needs the optional dependency org.bytedeco:ffmpeg:8.0.1-1.5.13 (with an old glibc, 7.1-1.5.11), once plain and once with your platform's classifier");
        }
        return HeifRows.decode(image);
    }
}
