package io.github.ringsizer;

import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.internal.finger.Skeleton;
import io.github.ringsizer.photo.PhotoSource;
import java.awt.image.BufferedImage;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.bytedeco.opencv.opencv_core.Mat;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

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
    private static final Logger LOG = LoggerFactory.getLogger(RingSizer.class);

    private final Options options;
    private final Pipeline pipeline;
    private final boolean blankCard;
    private final Lifetime lifetime;

    RingSizer(Options options, Plugins plugins, boolean blankCard, Lifetime lifetime) {
        this.options = options;
        this.pipeline = new Pipeline(options, plugins);
        this.blankCard = blankCard;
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
        return measure(PhotoSource.of(file), options.finger());
    }

    /**
     * {@return the measurement of an image file's bytes}
     *
     * @param file an encoded image
     */
    public Measurement measure(byte[] file) {
        return measure(PhotoSource.of(file), options.finger());
    }

    /**
     * {@return the measurement of an image file read from a stream, which is left open}
     *
     * @param stream an encoded image, which is left open
     */
    public Measurement measure(InputStream stream) {
        return measure(PhotoSource.of(stream), options.finger());
    }

    /**
     * {@return the measurement of an upright image; prefer the file's bytes, which tell the focal length}
     *
     * @param image decoded pixels
     */
    public Measurement measure(BufferedImage image) {
        return measure(PhotoSource.of(image), options.finger());
    }

    /**
     * {@return the measurement of an upright grey, BGR or BGRA matrix of 8 or 16 bits}
     *
     * @param mat decoded pixels, which are left as they are
     */
    public Measurement measure(Mat mat) {
        return measure(PhotoSource.of(mat), options.finger());
    }

    /**
     * {@return the measurement of {@code finger}, whichever the builder was given}
     *
     * @param source the photo
     * @param finger the finger to measure
     */
    public Measurement measure(PhotoSource source, Finger finger) {
        Objects.requireNonNull(finger, "finger");
        return lifetime.during(() -> report(pipeline.measure(pipeline.survey(source), finger)));
    }

    /**
     * {@return index, middle, ring and little finger from one pass over the photo; each succeeds or fails alone}
     *
     * @param source the photo
     */
    public List<Measurement> measureAll(PhotoSource source) {
        return lifetime.during(() -> allFingers(source).map(RingSizer::report).toList());
    }

    /**
     * Joins several photos of one finger into one answer. Failed photos are passed over and an outlier is dropped.
     *
     * @param measurements this sizer's results for one finger of one hand; it cannot tell one hand from another
     * @return the answer, which is a failure only if every photo is
     * @throws IllegalArgumentException if the list is empty or mixes fingers
     */
    public CombinedMeasurement combine(List<Measurement> measurements) {
        return lifetime.during(() -> new CombinedMeasurement(measurements, options.sizing()));
    }

    /**
     * {@return the measurement of {@code finger}, with pictures of how it came about}
     *
     * @param source the photo
     * @param finger the finger to measure
     */
    public Inspection inspect(PhotoSource source, Finger finger) {
        Objects.requireNonNull(finger, "finger");
        return lifetime.during(() -> inspection(pipeline.measure(pipeline.survey(source), finger)));
    }

    /**
     * {@return the results of {@link #measureAll}, each with its pictures}
     *
     * @param source the photo
     */
    public List<Inspection> inspectAll(PhotoSource source) {
        return lifetime.during(() -> allFingers(source).map(this::inspection).toList());
    }

    /**
     * {@return the measurement of the builder's finger, with pictures of how it came about}
     *
     * @param source the photo
     */
    public Inspection inspect(PhotoSource source) {
        return inspect(source, options.finger());
    }

    /** Frees the models, at once or when the calls under way have finished. Closing again does nothing. */
    @Override
    public void close() {
        lifetime.close();
    }

    private Stream<Findings> allFingers(PhotoSource source) {
        Survey survey = pipeline.survey(source);
        return Skeleton.FINGERS.stream().map(finger -> pipeline.measure(survey, finger));
    }

    private Inspection inspection(Findings findings) {
        return new Inspection(report(findings), pipeline.exhibit(findings, blankCard));
    }

    private static Measurement report(Findings findings) {
        Measurement measurement = new Measurement(findings);
        LOG.debug(
                "Fail reason {}, warnings {}, times {}",
                measurement.failReason(),
                measurement.warnings(),
                measurement.stageTimes());
        return measurement;
    }
}
