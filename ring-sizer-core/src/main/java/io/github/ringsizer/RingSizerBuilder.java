package io.github.ringsizer;

import io.github.ringsizer.card.CardDetector;
import io.github.ringsizer.confidence.ConfidenceModel;
import io.github.ringsizer.edge.EdgeMethod;
import io.github.ringsizer.edge.EdgeRefiner;
import io.github.ringsizer.edge.FingerSegmenter;
import io.github.ringsizer.hand.AxisMethod;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.hand.HandLandmarker;
import io.github.ringsizer.internal.camera.CardShape;
import io.github.ringsizer.internal.effort.Effort;
import io.github.ringsizer.internal.judge.Judge;
import io.github.ringsizer.internal.judge.Sizing;
import io.github.ringsizer.internal.math.Require;
import io.github.ringsizer.internal.observe.Observer;
import io.github.ringsizer.internal.observe.decode.Decoder;
import io.github.ringsizer.internal.observe.finger.trace.EdgeNetwork;
import io.github.ringsizer.internal.observe.width.WidthGauge;
import io.github.ringsizer.internal.observe.width.gradient.Sobel;
import io.github.ringsizer.internal.solve.Correction;
import io.github.ringsizer.internal.solve.Solver;
import io.github.ringsizer.internal.solve.hand.FingerHeight;
import io.github.ringsizer.internal.solve.single.PhotoSolver;
import io.github.ringsizer.photo.PhotoLimits;
import io.github.ringsizer.size.Calibration;
import io.github.ringsizer.size.RingFit;
import io.github.ringsizer.size.SizeChart;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Sets up a {@link RingSizer}. A setter throws {@link IllegalArgumentException} for a value out of range and
 * {@link NullPointerException} for null; {@link #build()} checks the combination. Not safe to share between threads.
 */
public final class RingSizerBuilder {
    private static final Logger LOG = LoggerFactory.getLogger(RingSizer.class);

    private Finger finger = Finger.INDEX;
    private EdgeMethod edgeMethod = EdgeMethod.AUTO;
    private AxisMethod axisMethod = AxisMethod.LINEAR_FIT;
    private double sobelThreshold = Sobel.DEFAULT_THRESHOLD;
    private int sobelKernelSize = Sobel.DEFAULT_KERNEL_SIZE;
    private boolean subpixel = true;
    private OptionalDouble pixelsPerCm = OptionalDouble.empty();
    private OptionalDouble cameraDistanceMm = OptionalDouble.empty();
    private CardShape cardShape = CardShape.ID1;
    private FingerSegmenter fingerSegmenter = (photo, hand, which) -> Optional.empty();
    private OptionalDouble focalLength35mm = OptionalDouble.empty();
    private PhotoLimits limits = PhotoLimits.defaults();
    private Calibration calibration = Calibration.of(1, 0, 0);
    private RingFit ringFit = RingFit.defaults();
    private @Nullable SizeChart sizeChart;
    private boolean blankCard = true;
    private @Nullable FingerHeight fingerHeight;
    private @Nullable CardDetector cardDetector;
    private @Nullable HandLandmarker handLandmarker;
    private @Nullable EdgeRefiner edgeRefiner;
    private ConfidenceModel confidenceModel = ConfidenceModel.weighted();

    RingSizerBuilder() {}

    /**
     * {@return this builder, with the finger to measure; the default is {@link Finger#INDEX}}
     *
     * @param finger the finger to measure
     */
    public RingSizerBuilder finger(Finger finger) {
        this.finger = Objects.requireNonNull(finger, "finger");
        return this;
    }

    /**
     * {@return this builder, with the way to take the width; the default is {@link EdgeMethod#AUTO}}
     *
     * @param method the method
     */
    public RingSizerBuilder edgeMethod(EdgeMethod method) {
        edgeMethod = Objects.requireNonNull(method, "edgeMethod");
        return this;
    }

    /**
     * {@return this builder, with the way to find the axis; the default is {@link AxisMethod#LINEAR_FIT}}
     *
     * @param method the method
     */
    public RingSizerBuilder axisMethod(AxisMethod method) {
        axisMethod = Objects.requireNonNull(method, "axisMethod");
        return this;
    }

    /**
     * {@return this builder, with the least gradient magnitude of an edge, zero or more; the default is 15}
     *
     * @param threshold the threshold, on the scale of a 3 by 3 kernel
     */
    public RingSizerBuilder sobelThreshold(double threshold) {
        sobelThreshold = Require.notNegative("sobelThreshold", threshold);
        return this;
    }

    /**
     * {@return this builder, with the Sobel kernel's size: 3 (the default), 5 or 7}
     *
     * @param size the side of the kernel
     */
    public RingSizerBuilder sobelKernelSize(int size) {
        sobelKernelSize = Sobel.requireKernelSize(size);
        return this;
    }

    /**
     * {@return this builder, with Sobel edges located between samples (the default) or not}
     *
     * @param on false to keep edges on whole samples
     */
    public RingSizerBuilder subpixel(boolean on) {
        subpixel = on;
        return this;
    }

    /**
     * {@return this builder, with a known scale for scans and fixed rigs: no card search and, without
     * {@link #cameraDistanceMm}, no height correction}
     *
     * @param scale pixels to a centimetre: at the finger, or on the table if the camera's distance is given too
     */
    public RingSizerBuilder pixelsPerCm(double scale) {
        pixelsPerCm = OptionalDouble.of(Require.positive("pixelsPerCm", scale));
        return this;
    }

    /**
     * Sets how far a rig's camera, looking straight down, stands above the table. A finger is nearer the camera than the
     * table is, so with a scale taken on the table it would read about 1.5 sizes large from 22 cm.
     *
     * @param millimetres from the lens to the table, 100 to 5000; it needs {@link #pixelsPerCm}
     * @return this builder
     */
    public RingSizerBuilder cameraDistanceMm(double millimetres) {
        cameraDistanceMm = OptionalDouble.of(Require.between("cameraDistanceMm", millimetres, 100, 5000));
        return this;
    }

    /**
     * Sets the size of the card that gives the scale, such as a shop's own. The default is a bank card's: 85.60, 53.98 and 3.18.
     *
     * @param length the long side, from 50 to 150 mm
     * @param width the short side; the long one is 1.25 to 2.2 times that
     * @param cornerRadius from 0, for square corners, to 5 mm
     * @return this builder
     */
    public RingSizerBuilder cardSizeMm(double length, double width, double cornerRadius) {
        cardShape = new CardShape(length, width, cornerRadius);
        return this;
    }

    /**
     * {@return this builder, with a 35 mm equivalent focal length from 10 to 300 mm, used in place of EXIF's}
     *
     * @param millimetres the focal length
     */
    public RingSizerBuilder focalLength35mm(double millimetres) {
        focalLength35mm = OptionalDouble.of(Require.between("focalLength35mm", millimetres, 10, 300));
        return this;
    }

    /**
     * Sets how high the finger's widest line lies above the table, in place of {@link #fingerHeightMm}.
     *
     * @param widths the height in the finger's own widths, from 0 to 3; the defaults, 0.75 for the middle and
     * ring finger and 0.67 for the others, are estimates
     * @return this builder
     */
    public RingSizerBuilder fingerHeightRatio(double widths) {
        fingerHeight = FingerHeight.ofRatio(Require.between("fingerHeightRatio", widths, 0, 3));
        return this;
    }

    /**
     * Sets how high the finger's widest line lies above the table, in place of {@link #fingerHeightRatio}. Several views
     * measure the height, and take either setting as a prior.
     *
     * @param millimetres the height as measured on a rig, from 0 to 60
     * @return this builder
     */
    public RingSizerBuilder fingerHeightMm(double millimetres) {
        fingerHeight = FingerHeight.ofMillimetres(Require.between("fingerHeightMm", millimetres, 0, 60));
        return this;
    }

    /**
     * {@return this builder, with the way from widths to a ring; the default is {@link RingFit#defaults()}}
     *
     * @param fit the fit
     */
    public RingSizerBuilder ringFit(RingFit fit) {
        ringFit = Objects.requireNonNull(fit, "ringFit");
        return this;
    }

    /**
     * {@return this builder, with a shop's own sizes for {@link Measurement#chartMatch()}}
     *
     * @param chart the sizes
     */
    public RingSizerBuilder sizeChart(SizeChart chart) {
        sizeChart = Objects.requireNonNull(chart, "sizeChart");
        return this;
    }

    /**
     * {@return this builder, with a correction for the zone's and the knuckle's widths; by default there is none}
     *
     * @param calibration a fit to caliper readings
     */
    public RingSizerBuilder calibration(Calibration calibration) {
        this.calibration = Objects.requireNonNull(calibration, "calibration");
        return this;
    }

    /**
     * {@return this builder, with what a photo may cost; the default is {@link PhotoLimits#defaults()}}
     *
     * @param limits the limits
     */
    public RingSizerBuilder limits(PhotoLimits limits) {
        this.limits = Objects.requireNonNull(limits, "limits");
        return this;
    }

    /**
     * {@return this builder, with the card's face blanked in pictures (the default) or left to show its number}
     *
     * @param blank false to show the card
     */
    public RingSizerBuilder blankCard(boolean blank) {
        blankCard = blank;
        return this;
    }

    /**
     * {@return this builder, with a card detector in place of {@link CardDetector#standard()}} With
     * {@link #pixelsPerCm} it only finds cards to blank in pictures, and {@link #build()} logs a warning.
     *
     * @param detector a thread-safe detector
     */
    public RingSizerBuilder cardDetector(CardDetector detector) {
        cardDetector = Objects.requireNonNull(detector, "cardDetector");
        return this;
    }

    /**
     * {@return this builder, with a landmarker that stays the caller's to close; the hand models are then not loaded}
     *
     * @param landmarker a thread-safe landmarker
     */
    public RingSizerBuilder handLandmarker(HandLandmarker landmarker) {
        handLandmarker = Objects.requireNonNull(landmarker, "handLandmarker");
        return this;
    }

    /**
     * {@return this builder, with the fingers' masks from a plug-in in place of the library's own tracing}
     *
     * @param segmenter a thread-safe segmenter
     */
    public RingSizerBuilder fingerSegmenter(FingerSegmenter segmenter) {
        fingerSegmenter = Objects.requireNonNull(segmenter, "fingerSegmenter");
        return this;
    }

    /**
     * {@return this builder, with an edge refiner in place of {@link EdgeRefiner#sobel()} and its three options} With
     * {@link EdgeMethod#CONTOUR} it affects no width, and {@link #build()} logs a warning. Nor does {@link EdgeMethod#AUTO} refine
     * the edges of a {@link #fingerSegmenter}'s mask.
     *
     * @param refiner a thread-safe refiner
     */
    public RingSizerBuilder edgeRefiner(EdgeRefiner refiner) {
        edgeRefiner = Objects.requireNonNull(refiner, "edgeRefiner");
        return this;
    }

    /**
     * {@return this builder, with a confidence model in place of {@link ConfidenceModel#weighted()}}
     *
     * @param model a thread-safe model
     */
    public RingSizerBuilder confidenceModel(ConfidenceModel model) {
        confidenceModel = Objects.requireNonNull(model, "confidenceModel");
        return this;
    }

    /**
     * Loads the models and builds a sizer. That is slow, so build one and share it.
     *
     * @return a new sizer, which the caller must close
     * @throws IllegalStateException if an option would have no effect beside another, or the natives cannot load
     */
    public RingSizer build() {
        if (pixelsPerCm.isPresent()
                && (focalLength35mm.isPresent() || (fingerHeight != null && cameraDistanceMm.isEmpty()))) {
            throw new IllegalStateException(
                    "pixelsPerCm cannot go with a focal length, nor with a finger height unless cameraDistanceMm is given too");
        }
        if (cameraDistanceMm.isPresent() && pixelsPerCm.isEmpty()) {
            throw new IllegalStateException("cameraDistanceMm needs pixelsPerCm; a card gives the distance by itself");
        }
        boolean sobelIsTuned =
                sobelThreshold != Sobel.DEFAULT_THRESHOLD || sobelKernelSize != Sobel.DEFAULT_KERNEL_SIZE || !subpixel;
        if (edgeRefiner != null && sobelIsTuned) {
            throw new IllegalStateException(
                    "sobelThreshold, sobelKernelSize and subpixel set up the default refiner; with your own, pass them to EdgeRefiner.sobel");
        }
        if (edgeRefiner != null && edgeMethod == EdgeMethod.CONTOUR) {
            LOG.warn("The edgeRefiner has no effect on any width, since the edgeMethod is CONTOUR");
        }
        if (cardDetector != null && pixelsPerCm.isPresent()) {
            LOG.warn("The cardDetector has no effect on any width, since pixelsPerCm gives the scale");
        }
        Decoder.loadNatives();
        if (handLandmarker != null) {
            return new RingSizer(finger, pipeline(handLandmarker), new Lifetime(() -> {}));
        }
        HandLandmarker own = HandLandmarker.mediaPipe();
        EdgeNetwork.prepare();
        return new RingSizer(finger, pipeline(own), new Lifetime(own::close));
    }

    private Pipeline pipeline(HandLandmarker landmarker) {
        CardDetector detector = cardDetector == null
                ? CardDetector.standard(cardShape.lengthMm(), cardShape.widthMm(), cardShape.cornerRadiusMm())
                : cardDetector;
        Observer observer = observer(detector, landmarker);
        return new Pipeline(
                observer,
                (card, hand) -> observer.glancing(
                        GuardedPlugins.cardDetector(Effort.glancing(CardDetector.class, detector, card)),
                        GuardedPlugins.handLandmarker(Effort.glancing(HandLandmarker.class, landmarker, hand))),
                new Solver(
                        new PhotoSolver(
                                cardShape,
                                pixelsPerMm(),
                                cameraDistanceMm,
                                focalLength35mm,
                                Optional.ofNullable(fingerHeight)),
                        new Correction(
                                calibration.slope(), calibration.interceptMm(), calibration.leaveOneOutErrorMm())),
                new Judge(
                        edgeMethod,
                        new Sizing(ringFit, Optional.ofNullable(sizeChart)),
                        GuardedPlugins.confidenceModel(confidenceModel)),
                blankCard);
    }

    private Observer observer(CardDetector detector, HandLandmarker landmarker) {
        EdgeRefiner refiner =
                edgeRefiner == null ? EdgeRefiner.sobel(sobelThreshold, sobelKernelSize, subpixel) : edgeRefiner;
        return new Observer(
                limits,
                GuardedPlugins.cardDetector(detector),
                cardShape,
                GuardedPlugins.handLandmarker(landmarker),
                new EdgeNetwork(),
                GuardedPlugins.fingerSegmenter(fingerSegmenter),
                axisMethod,
                new WidthGauge(edgeMethod, GuardedPlugins.edgeRefiner(refiner)),
                pixelsPerMm(),
                Effort.FULL);
    }

    private OptionalDouble pixelsPerMm() {
        return pixelsPerCm.stream().map(scale -> scale / 10).findAny();
    }
}
