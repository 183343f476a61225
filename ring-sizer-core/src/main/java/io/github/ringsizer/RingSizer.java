package io.github.ringsizer;

import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.internal.judge.FitLearner;
import io.github.ringsizer.internal.judge.Judge;
import io.github.ringsizer.internal.observation.Skeleton;
import io.github.ringsizer.photo.PhotoLimits;
import io.github.ringsizer.photo.PhotoSource;
import io.github.ringsizer.size.RingFit;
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
    private static final int MIN_VIEWS = 2;

    /** More add time and nothing else. */
    private static final int MAX_VIEWS = 12;

    private static final int HAND_POINTS = 21;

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
     * Measures a finger from several places, which also measures its height and the lens. Where the hand or the card
     * moved, or the camera hardly did, the answer is that of {@link #combine}, with a warning that says so.
     *
     * @param views 2 to 12 photos of one still hand and card; best is one from above and one from each side
     * @param finger the finger to measure
     * @return the answer, which is a failure only if every photo is
     * @throws IllegalArgumentException if there are too few photos or too many
     * @throws IllegalStateException if the sizer has a known scale, and so looks for no card
     */
    public CombinedMeasurement measureViews(List<PhotoSource> views, Finger finger) {
        List<Finger> fingers = finger == Finger.AUTO ? Skeleton.FINGERS : List.of(finger);
        return Judge.surest(
                fromViews(views, fingers), answer -> answer.confidence().orElse(-1));
    }

    /**
     * {@return the results of {@link #measureViews} for index, middle, ring and little finger, from one fit}
     *
     * @param views 2 to 12 photos of one still hand and card
     */
    public List<CombinedMeasurement> measureAllViews(List<PhotoSource> views) {
        return fromViews(views, Skeleton.FINGERS);
    }

    /**
     * Measures a loose ring that lies flat on the card or beside it. No hand is looked for.
     *
     * @param photos 1 to 12; best is one from above and one from each side, with the ring and the card left as they lie
     * @return the answer from every photo that shows one ring
     * @throws IllegalArgumentException if there are no photos or too many
     * @throws IllegalStateException if the sizer has a known scale, and so looks for no card
     */
    public RingMeasurement measureRing(List<PhotoSource> photos) {
        if (photos.isEmpty() || photos.size() > MAX_VIEWS) {
            throw new IllegalArgumentException("A ring needs 1 to " + MAX_VIEWS + " photos, but got " + photos.size());
        }
        requireCard("A ring needs");
        return lifetime.during(() -> pipeline.measureRing(List.copyOf(photos)));
    }

    /**
     * {@return a photo of a loose ring with what was found drawn on it, and that photo's own result beneath} The card is blanked as
     * in an {@link Inspection}, but for the ring's band.
     *
     * @param photo one of those for {@link #measureRing}
     */
    public BufferedImage ringOverlay(PhotoSource photo) {
        requireCard("A ring needs");
        return lifetime.during(() -> pipeline.drawRing(photo));
    }

    /**
     * Joins several photos of one finger into one answer. Failed photos are passed over and an outlier is dropped.
     *
     * @param measurements live or stored results for one finger of one hand; it cannot tell one hand from another
     * @return the answer, which is a failure only if every photo is
     * @throws IllegalArgumentException if the list is empty or mixes fingers
     */
    public CombinedMeasurement combine(List<Measurement> measurements) {
        return lifetime.during(() -> pipeline.combine(List.copyOf(measurements)));
    }

    /**
     * Sizes the same widths for another ring, such as a wider band, without the photos.
     *
     * @param result live or stored; {@link #combine} makes one of a single measurement
     * @param fit stands in for this sizer's
     * @return the result with a new ring size and place on this sizer's chart; each photo's own result stays as it was
     */
    public CombinedMeasurement refit(CombinedMeasurement result, RingFit fit) {
        Objects.requireNonNull(fit, "fit");
        return lifetime.during(() -> pipeline.refit(result, fit));
    }

    /**
     * Sizes a measured ring for a new one with another band, without the photos.
     *
     * @param result live or stored
     * @param fit only its band's width and its wide-band allowance count, since the old ring already fits
     * @return the result with a new ring size and place on this sizer's chart
     */
    public RingMeasurement refit(RingMeasurement result, RingFit fit) {
        Objects.requireNonNull(fit, "fit");
        return lifetime.during(() -> pipeline.refit(result, fit));
    }

    /**
     * Judges one frame of a live camera by the rules of {@link #measure}. It keeps nothing between frames.
     *
     * @param frame about 640 pixels long; a larger one only takes longer
     * @param finger the finger that will be measured
     * @return the one thing to change, or that the frame is ready
     */
    public Preview preview(PhotoSource frame, Finger finger) {
        return preview(frame, finger, List.of(), List.of());
    }

    /**
     * Judges a frame faster, by looking first where the frame before showed the card and the hand. Both are found anew in the pixels,
     * so the points may come from a client: wrong ones cost only time. A plug-in ignores them.
     *
     * @param frame as large as the one before
     * @param finger the finger that will be measured
     * @param lastCard the last preview's {@link Preview#cardCornersPx()}: four points or none
     * @param lastHand its {@link Preview#landmarksPx()}: 21 points or none
     * @return the one thing to change, or that the frame is ready; a second card goes unnoticed while the first is tracked
     * @throws IllegalArgumentException if a list has another number of points
     */
    public Preview preview(PhotoSource frame, Finger finger, List<Point> lastCard, List<Point> lastHand) {
        Objects.requireNonNull(finger, "finger");
        if ((!lastCard.isEmpty() && lastCard.size() != 4) || (!lastHand.isEmpty() && lastHand.size() != HAND_POINTS)) {
            throw new IllegalArgumentException("A card has 4 corners and a hand 21 landmarks, but got "
                    + lastCard.size() + " and " + lastHand.size());
        }
        return lifetime.during(() -> pipeline.preview(frame, finger, List.copyOf(lastCard), List.copyOf(lastHand)));
    }

    /** {@return the limits that this sizer was built with} */
    public PhotoLimits limits() {
        return pipeline.observer().limits();
    }

    /** {@return the fit that this sizer was built with, which {@link #refit} can be given a variant of} */
    public RingFit ringFit() {
        return pipeline.judge().sizing().fit();
    }

    /**
     * Learns from a shop's orders which ring suits a measured finger. Give the result to {@link RingSizerBuilder#ringFit}.
     *
     * @param orders at least 30; one with no band's width of its own has that of this sizer's fit
     * @return this sizer's fit, with an allowance and a spread for each finger, for all fingers together and, if 30 orders have one, for a measured girth
     * @throws IllegalArgumentException if the orders are too few or all of one size, or do not follow the results
     */
    public RingFit learnFit(List<KeptRing> orders) {
        return lifetime.during(() -> FitLearner.learn(
                orders.stream().map(KeptRing::order).toList(), pipeline.judge().sizing()));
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

    private List<CombinedMeasurement> fromViews(List<PhotoSource> views, List<Finger> fingers) {
        if (views.size() < MIN_VIEWS || views.size() > MAX_VIEWS) {
            throw new IllegalArgumentException(
                    "Several views are " + MIN_VIEWS + " to " + MAX_VIEWS + " photos, but got " + views.size());
        }
        requireCard("Several views need");
        return lifetime.during(() -> pipeline.measureViews(List.copyOf(views), fingers));
    }

    private void requireCard(String whoNeeds) {
        if (pipeline.observer().knownPixelsPerMm().isPresent()) {
            throw new IllegalStateException(whoNeeds + " the card, which a sizer with pixelsPerCm does not look for");
        }
    }
}
