package io.github.ringsizer;

import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.internal.observation.Skeleton;
import io.github.ringsizer.photo.PhotoSource;
import java.awt.image.BufferedImage;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.bytedeco.opencv.opencv_core.Mat;

/**
 * Measures a finger in a photo of a hand beside a bank card.
 *
 * <pre>{@code
 * try (RingSizer sizer = RingSizer.builder().finger(Finger.RING).build()) {
 *     System.out.println(sizer.measure(Path.of("hand.jpg")).toJson());
 * }
 * }</pre>
 *
 * <p>A sizer is immutable and safe to share between threads. It never changes or closes a source. A photo that cannot be
 * measured gives a {@link Measurement} with a fail reason. Every call throws {@link IllegalStateException} after
 * {@link #close()}, {@link UncheckedIOException} if a file or stream fails, and {@link PluginException} if a plug-in does.
 */
public final class RingSizer implements AutoCloseable {
    private final Finger finger;
    private final Pipeline pipeline;
    private final Lifetime lifetime;

    RingSizer(Finger finger, Pipeline pipeline, Lifetime lifetime) {
        this.finger = finger;
        this.pipeline = pipeline;
        this.lifetime = lifetime;
    }

    /** {@return a builder with every option at its default} */
    public static RingSizerBuilder builder() {
        return new RingSizerBuilder();
    }

    /**
     * {@return the measurement of an image file}
     *
     * @param file an encoded image
     */
    public Measurement measure(Path file) {
        return measure(PhotoSource.of(file), finger);
    }

    /**
     * {@return the measurement of an image file's bytes}
     *
     * @param file an encoded image
     */
    public Measurement measure(byte[] file) {
        return measure(PhotoSource.of(file), finger);
    }

    /**
     * {@return the measurement of an image file read from a stream, which is left open}
     *
     * @param stream an encoded image, which is left open
     */
    public Measurement measure(InputStream stream) {
        return measure(PhotoSource.of(stream), finger);
    }

    /**
     * {@return the measurement of an upright image; prefer the file's bytes, which tell the focal length}
     *
     * @param image decoded pixels
     */
    public Measurement measure(BufferedImage image) {
        return measure(PhotoSource.of(image), finger);
    }

    /**
     * {@return the measurement of an upright grey, BGR or BGRA matrix of 8 or 16 bits}
     *
     * @param mat decoded pixels, which are left as they are
     */
    public Measurement measure(Mat mat) {
        return measure(PhotoSource.of(mat), finger);
    }

    /**
     * {@return the measurement of {@code finger}, whichever the builder was given}
     *
     * @param source the photo
     * @param finger the finger to measure
     */
    public Measurement measure(PhotoSource source, Finger finger) {
        Objects.requireNonNull(finger, "finger");
        return lifetime.during(() -> pipeline.measure(source, List.of(finger)).get(0));
    }

    /**
     * {@return index, middle, ring and little finger from one pass over the photo; each succeeds or fails alone}
     *
     * @param source the photo
     */
    public List<Measurement> measureAll(PhotoSource source) {
        return lifetime.during(() -> pipeline.measure(source, Skeleton.FINGERS));
    }

    /**
     * Joins several photos of one finger into one answer. Failed photos are passed over and an outlier is dropped.
     *
     * @param measurements this sizer's results for one finger of one hand; it cannot tell one hand from another
     * @return the answer, which is a failure only if every photo is
     * @throws IllegalArgumentException if the list is empty or mixes fingers
     */
    public CombinedMeasurement combine(List<Measurement> measurements) {
        return lifetime.during(() -> pipeline.combine(List.copyOf(measurements)));
    }

    /**
     * {@return the measurement of {@code finger}, with pictures of how it came about}
     *
     * @param source the photo
     * @param finger the finger to measure
     */
    public Inspection inspect(PhotoSource source, Finger finger) {
        Objects.requireNonNull(finger, "finger");
        return lifetime.during(() -> pipeline.inspect(source, List.of(finger)).get(0));
    }

    /**
     * {@return the results of {@link #measureAll}, each with its pictures}
     *
     * @param source the photo
     */
    public List<Inspection> inspectAll(PhotoSource source) {
        return lifetime.during(() -> pipeline.inspect(source, Skeleton.FINGERS));
    }

    /**
     * {@return the measurement of the builder's finger, with pictures of how it came about}
     *
     * @param source the photo
     */
    public Inspection inspect(PhotoSource source) {
        return inspect(source, finger);
    }

    /** Frees the models, at once or when the calls under way have finished. Closing again does nothing. */
    @Override
    public void close() {
        lifetime.close();
    }
}
