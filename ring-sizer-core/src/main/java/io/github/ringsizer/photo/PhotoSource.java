package io.github.ringsizer.photo;

import io.github.ringsizer.internal.Refusal;
import io.github.ringsizer.internal.observe.decode.Decoder;
import io.github.ringsizer.internal.observe.decode.container.Limits;
import io.github.ringsizer.internal.observe.decode.pixels.StoredImage;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Objects;
import org.bytedeco.opencv.opencv_core.Mat;

/** Where a photo comes from. It is read when used, and never changed or closed. */
public final class PhotoSource {
    private interface Reader {
        StoredImage read(Limits limits) throws IOException;
    }

    private final Reader reader;

    private PhotoSource(Object source, Reader reader) {
        Objects.requireNonNull(source, "The photo is null");
        this.reader = reader;
    }

    /**
     * {@return a source that reads an image file, whatever its name}
     *
     * @param file an encoded image
     */
    public static PhotoSource of(Path file) {
        return new PhotoSource(file, limits -> Decoder.decode(file, limits));
    }

    /**
     * {@return a source that reads an image file's bytes}
     *
     * @param file an encoded image
     */
    public static PhotoSource of(byte[] file) {
        return new PhotoSource(file, limits -> Decoder.decode(file, limits));
    }

    /**
     * {@return a source that reads an image file from a stream, once}
     *
     * @param stream an encoded image, which is left open
     */
    public static PhotoSource of(InputStream stream) {
        return new PhotoSource(stream, limits -> Decoder.decode(stream, limits));
    }

    /**
     * {@return a source that copies an upright image of any type; it carries no focal length}
     *
     * @param image decoded pixels
     */
    public static PhotoSource of(BufferedImage image) {
        return new PhotoSource(image, limits -> Decoder.copy(image, limits));
    }

    /**
     * {@return a source that copies an upright grey, BGR or BGRA matrix of 8 or 16 bits; it carries no focal length}
     *
     * @param mat decoded pixels, which are left as they are
     */
    public static PhotoSource of(Mat mat) {
        return new PhotoSource(mat, limits -> Decoder.copy(mat, limits));
    }

    /**
     * Decodes the photo within the default limits, for instance to try a plug-in on it.
     *
     * @return the photo
     * @throws PhotoException if it is unreadable or too large
     * @throws UncheckedIOException if the file or stream fails
     */
    public Photo read() {
        return read(PhotoLimits.defaults());
    }

    /**
     * Decodes the photo.
     *
     * @param limits what it may cost
     * @return the photo
     * @throws PhotoException if it is unreadable or too large
     * @throws UncheckedIOException if the file or stream fails
     */
    public Photo read(PhotoLimits limits) {
        try {
            return new Photo(this, reader.read(limits.limits()));
        } catch (Refusal refusal) {
            throw new PhotoException(refusal);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
