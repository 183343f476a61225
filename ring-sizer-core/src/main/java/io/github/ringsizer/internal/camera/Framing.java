package io.github.ringsizer.internal.camera;

import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.internal.math.Normal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * One hypothesis for where a picture lies in the camera's frame: all of it, a crop, or all of it stretched.
 * Chances are estimated prior
 * probabilities, and errors are standard deviations.
 *
 * @param centre the frame's centre in the photo
 * @param longSidePx the long side of the whole 4:3 frame
 * @param sizeError the error of that side's logarithm
 */
record Framing(Point centre, Point centreError, double longSidePx, double sizeError, double stretch, double chance) {
    /** Assembly and stabilisation move the principal point by about this fraction of the frame's long side. */
    private static final double AXIS_ERROR = 0.004;

    /** The same error when the frame is located from a thumbnail of about 160 pixels. */
    private static final double THUMBNAIL_AXIS_ERROR = 0.008;

    /** People aim at what they later crop to, so the principal point is off-centre by about this share of the crop. */
    private static final double CROP_CENTRE_ERROR = 0.22;

    /** The aspect ratios that cameras save, and the range of those that fill a phone's screen. */
    private static final double[] CAMERA_ASPECTS = {1, 4 / 3.0, 3 / 2.0, 16 / 9.0};

    private static final double MIN_SCREEN_ASPECT = 1.99;
    private static final double MAX_SCREEN_ASPECT = 2.25;

    /** Resizing rounds each side to a pixel, encoders trim a few more, and sensors are up to this share off 4:3. */
    private static final double ASPECT_TOLERANCE = 0.007;

    /** The prior that a picture with a camera's aspect is a crop. Resizing keeps that aspect, and is far commoner. */
    private static final double CROP_AT_CAMERA_ASPECT = 0.04;

    /** The prior that a picture is a 4:3 or 16:9 frame that was stretched, beside its being a crop. */
    private static final double STRETCHED_PER_CROP = 0.15;

    /** The card is not found in a picture that is stretched by more than this log ratio. */
    private static final double MAX_STRETCH = 0.15;

    /** The probability that a crop was also resized, which makes the original size in EXIF useless. */
    private static final double RESIZED_CROP_CHANCE = 0.1;

    /** Log-normal priors on the length of table that the long side covers: medians, and the log standard deviation. */
    private static final double FRAME_SPAN_MM = 325;

    private static final double CROP_SPAN_MM = 220;
    private static final double SPAN_SPREAD = 0.33;

    /** That standard deviation for the original frame of a cropped photo. */
    private static final double CROPPED_FRAME_SPREAD = 0.24;

    /** The span's z-score is capped at this, so that the span alone rules out no hypothesis. */
    private static final double MAX_DEVIATIONS = 3;

    static List<Framing> hypotheses(CameraTags tags, double pixelsPerMm) {
        if (tags.firstFrame().isPresent()) {
            return List.of(of(tags.firstFrame().get(), THUMBNAIL_AXIS_ERROR));
        }
        Area picture = tags.picture();
        Optional<Area> larger = tags.firstSize()
                .flatMap(size -> Stream.of(size, size.turned())
                        .filter(first -> first.width() >= picture.width() && first.height() >= picture.height())
                        .filter(first -> first.width() * first.height() > picture.width() * picture.height())
                        .findFirst());
        double cropped = chanceOfCrop(picture, picture.longSide() / pixelsPerMm);
        double sizeLost = larger.isPresent() ? RESIZED_CROP_CHANCE : 1;
        List<Framing> hypotheses = new ArrayList<>();
        hypotheses.add(of(picture, AXIS_ERROR).withChance(1 - cropped));
        hypotheses.add(cropOfUnknownFrame(picture, pixelsPerMm).withChance(cropped * sizeLost));
        larger.ifPresent(first -> hypotheses.add(cropOf(first, picture).withChance(cropped * (1 - sizeLost))));
        DoubleStream.of(4 / 3.0, 16 / 9.0)
                .forEach(aspect -> stretchedFrom(aspect, picture, cropped * STRETCHED_PER_CROP)
                        .ifPresent(hypotheses::add));
        return hypotheses.stream().filter(reading -> reading.chance > 0).toList();
    }

    /** The whole frame, if stretching one of this aspect could have given the picture's. */
    private static Optional<Framing> stretchedFrom(double aspect, Area picture, double chance) {
        double lengthening = picture.aspect() / aspect;
        double stretch = picture.width() > picture.height() ? lengthening : 1 / lengthening;
        Framing whole = of(new Area(picture.centre(), picture.width() / stretch, picture.height()), AXIS_ERROR);
        return Optional.of(new Framing(whole.centre, whole.centreError, whole.longSidePx, 0, stretch, chance))
                .filter(framing ->
                        Math.abs(Math.log(stretch)) > ASPECT_TOLERANCE && Math.abs(Math.log(stretch)) < MAX_STRETCH);
    }

    private static double chanceOfCrop(Area picture, double spanMm) {
        if (!hasCameraShape(picture)) {
            return 1;
        }
        double prior = CROP_AT_CAMERA_ASPECT;
        double crop = prior * likelihood(spanMm, CROP_SPAN_MM);
        return crop / (crop + (1 - prior) * likelihood(spanMm, FRAME_SPAN_MM));
    }

    private static boolean hasCameraShape(Area picture) {
        double aspect = picture.aspect();
        return (aspect >= MIN_SCREEN_ASPECT && aspect <= MAX_SCREEN_ASPECT)
                || Arrays.stream(CAMERA_ASPECTS).anyMatch(usual -> Math.abs(aspect / usual - 1) < ASPECT_TOLERANCE);
    }

    private static double likelihood(double spanMm, double usualMm) {
        return Normal.density(Math.min(MAX_DEVIATIONS, Math.abs(Math.log(spanMm / usualMm)) / SPAN_SPREAD));
    }

    private static Framing of(Area frame, double axisError) {
        double error = axisError * frame.longSide();
        return new Framing(frame.centre(), new Point(error, error), longSideAround(frame), 0, 1, 1);
    }

    private static Framing cropOf(Area first, Area picture) {
        // The crop's position in the frame is uniformly distributed.
        DoubleBinaryOperator error = (whole, part) -> Math.hypot(
                AXIS_ERROR * first.longSide(), Math.min((whole - part) / Math.sqrt(12), CROP_CENTRE_ERROR * part));
        return new Framing(
                picture.centre(),
                new Point(
                        error.applyAsDouble(first.width(), picture.width()),
                        error.applyAsDouble(first.height(), picture.height())),
                longSideAround(first),
                0,
                1,
                1);
    }

    /** Takes the frame's log size from the usual prior, truncated below at the smallest frame that holds the crop. */
    private static Framing cropOfUnknownFrame(Area picture, double pixelsPerMm) {
        double usual = FRAME_SPAN_MM * pixelsPerMm;
        double cut = Math.min(MAX_DEVIATIONS, Math.log(longSideAround(picture) / usual) / CROPPED_FRAME_SPREAD);
        double mean = Normal.density(cut) / Normal.cumulative(-cut);
        return new Framing(
                picture.centre(),
                new Point(picture.width(), picture.height()).times(CROP_CENTRE_ERROR),
                longSideAround(picture) * Math.exp(CROPPED_FRAME_SPREAD * (mean - cut)),
                CROPPED_FRAME_SPREAD * Math.sqrt(1 + cut * mean - mean * mean),
                1,
                1);
    }

    /** The long side of the smallest 4:3 frame that holds an area. */
    private static double longSideAround(Area area) {
        return Math.max(area.longSide(), area.shortSide() * 4 / 3);
    }

    private Framing withChance(double share) {
        return new Framing(centre, centreError, longSidePx, sizeError, stretch, share);
    }
}
