package io.github.ringsizer.internal.camera;

import io.github.ringsizer.geometry.Point;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;

/**
 * One hypothesis for a photo's intrinsics, used as the pose fit's prior. Errors are standard deviations.
 *
 * @param centre the principal point
 * @param centreError its error along x and y, in pixels
 * @param focalError the error of the focal length's logarithm
 * @param frameLongSidePx the long side of the 4:3 frame to which a 35 mm equivalent refers
 * @param frameError the error of that side's logarithm, which only a crop has
 * @param stretch the factor by which the picture was stretched along x
 * @param warpError the error of the further shear and stretch that a rolling shutter or video stabilisation adds
 * @param chance its prior probability
 * @param isAssumed whether the focal length in pixels comes from typical values rather than from tags
 */
public record Lens(
        Point centre,
        Point centreError,
        double focalPx,
        double focalError,
        double frameLongSidePx,
        double frameError,
        double stretch,
        double warpError,
        double chance,
        boolean isAssumed) {
    /** The long side of a 4:3 frame with the diagonal of 35 mm film. It holds for a 16:9 crop of that frame too. */
    static final double FRAME_LONG_SIDE_MM = 34.6;

    /** A wide prior on the log focal length: 13 and 80 mm lie within 1.5 standard deviations of a main camera. */
    private static final double ANY_LENS_ERROR = 0.75;

    /** Refocusing changes a lens's focal length by about this fraction. */
    private static final double FOCUS_BREATHING = 0.01;

    /** A phone that turns by 0.3 radians a second during a read-out of 30 ms warps a frame by about 1%. */
    private static final double MOVING_WARP = 0.012;

    private static final double STILL_WARP = 1e-5;
    private static final double MOVING_VIDEO_CHANCE = 0.15;
    private static final double MOVING_PHOTO_CHANCE = 0.02;

    /** A focal length counts as measured when its relative error is below this. */
    private static final double MEASURED_ERROR = 0.1;

    /**
     * Every hypothesis that the tags allow, likeliest first.
     *
     * @param given35mm the caller's focal length, which overrides the tags
     * @param pixelsPerMm the scale on the table, which gives the field of view in millimetres
     */
    public static List<Lens> hypotheses(CameraTags tags, OptionalDouble given35mm, double pixelsPerMm) {
        List<Framing> framings = Framing.hypotheses(tags, pixelsPerMm);
        return FocalLength.hypotheses(tags.lens(), given35mm).stream()
                .flatMap(focal -> framings.stream()
                        .map(frame -> new Lens(
                                frame.centre(),
                                frame.centreError(),
                                focal.equivalentMm() * frame.longSidePx() / FRAME_LONG_SIDE_MM,
                                Math.hypot(focal.error(), frame.sizeError()),
                                frame.longSidePx(),
                                frame.sizeError(),
                                frame.stretch(),
                                STILL_WARP,
                                focal.chance() * frame.chance(),
                                focal.isAssumed() || frame.sizeError() > 0)))
                .sorted(Comparator.comparingDouble(lens -> -lens.chance))
                .toList();
    }

    /** The same lens on a phone that stood still, or moved, while the frame was read out. Video frames have no tags. */
    public Lens withWarp(boolean moving) {
        double share = !moving ? 1 : isAssumed ? MOVING_VIDEO_CHANCE : MOVING_PHOTO_CHANCE;
        return new Lens(
                centre,
                centreError,
                focalPx,
                focalError,
                frameLongSidePx,
                frameError,
                stretch,
                moving ? MOVING_WARP : STILL_WARP,
                chance * share,
                isAssumed);
    }

    /** The 35 mm equivalent of a focal length in this frame. */
    public double equivalentMm(double pixels) {
        return pixels * FRAME_LONG_SIDE_MM / frameLongSidePx;
    }

    /** The 35 mm equivalent, if it is precise enough to report. {@code logError} is the fit's error in its log. */
    public OptionalDouble measuredMm(double pixels, double logError) {
        return Math.hypot(logError, frameError) < MEASURED_ERROR
                ? OptionalDouble.of(equivalentMm(pixels))
                : OptionalDouble.empty();
    }

    /** The relative error of the focal length between photos through one lens. A crop acts as a zoom. */
    public double zoomError() {
        return Math.hypot(FOCUS_BREATHING, frameError);
    }

    /** The prior for a fit that can measure the focal length: unchanged if tagged, much wider if assumed. */
    public Lens toBeMeasured() {
        return !isAssumed
                ? this
                : new Lens(
                        centre,
                        centreError,
                        FocalLength.MAIN_CAMERA.equivalentMm() * frameLongSidePx / FRAME_LONG_SIDE_MM,
                        ANY_LENS_ERROR,
                        frameLongSidePx,
                        frameError,
                        stretch,
                        warpError,
                        chance,
                        true);
    }
}
