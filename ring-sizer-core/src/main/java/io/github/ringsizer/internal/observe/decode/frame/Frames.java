package io.github.ringsizer.internal.observe.decode.frame;

import io.github.ringsizer.internal.Outcome;
import io.github.ringsizer.internal.camera.Area;
import io.github.ringsizer.internal.camera.CameraTags;
import io.github.ringsizer.internal.observe.decode.container.Container;
import io.github.ringsizer.internal.observe.decode.container.Header;
import io.github.ringsizer.internal.observe.decode.container.JpegContainer;
import io.github.ringsizer.internal.observe.decode.container.Limits;
import io.github.ringsizer.internal.observe.decode.pixels.BgrImage;
import io.github.ringsizer.internal.observe.decode.pixels.OpenCvDecoder;
import io.github.ringsizer.internal.observe.decode.pixels.StoredImage;
import java.util.Optional;

/** Collects a file's {@link CameraTags}. */
public final class Frames {
    /** EXIF holds a thumbnail in 64 KiB, and phones make them of up to 512 pixels a side. */
    private static final Limits THUMBNAIL_LIMITS = new Limits(1 << 20, 1 << 19, 1 << 22);

    private Frames() {}

    public static CameraTags tagsOf(StoredImage image) {
        BgrImage pixels = image.pixels();
        Area inside = Bars.picture(pixels);
        Area picture = inside.equals(Area.whole(pixels.width(), pixels.height()))
                ? Area.whole(image.uprightWidth(), image.uprightHeight())
                : image.toUpright(inside);
        Optional<Area> firstFrame = image.exif()
                .thumbnail()
                .flatMap(file -> Outcome.attempt(() -> decode(file.toArray())).made())
                .flatMap(thumbnail -> Thumbnail.frameAround(pixels, thumbnail))
                .map(image::toUpright);
        return new CameraTags(
                picture, image.exif().lens(), image.exif().firstSize().map(image::turnedUpright), firstFrame);
    }

    private static BgrImage decode(byte[] jpeg) {
        Container container = new JpegContainer(jpeg);
        Header header = container.header();
        THUMBNAIL_LIMITS.check(header);
        container.requireWhole();
        return OpenCvDecoder.decodeJpeg(jpeg, header).pixels();
    }
}
