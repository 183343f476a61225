package io.github.ringsizer.internal.solve.views;

import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.internal.camera.Camera;
import io.github.ringsizer.internal.math.Line;
import io.github.ringsizer.internal.math.Stats;
import io.github.ringsizer.internal.observation.Outline;
import io.github.ringsizer.internal.observation.Section;
import io.github.ringsizer.internal.solve.hand.GrazingRay;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/**
 * One cross-section of a finger, fitted to the rays tangent to it in every view. Its unknowns are lateral offset, height, width and shape. Lengths are in millimetres, and heights are above the card's face.
 */
final class Station {
    /** The least error of one edge. */
    private static final double MIN_SIDE_ERROR_MM = 0.04;

    /** Sections within this distance along the finger are averaged. */
    private static final double REACH_MM = 3;

    /** A weak prior, which keeps a section that only one view shows from drifting. */
    private static final double LOOSE_MM = 10;

    /**
     * The finger in one view.
     *
     * @param refined the stretch that was measured near this station, which corrects the outline's width
     * @param errorMm the standard deviation of its width
     * @param overlapped the sides, -1 for the left and 1 for the right, on which a neighbour lies before or behind the finger
     */
    record Sight(
            int view,
            Outline outline,
            Optional<Outline> refined,
            double errorMm,
            double leftShare,
            Set<Integer> overlapped) {}

    /** Two rays, by the pixels that they pass through, and the equations of those that are this finger's own. */
    record Graze(int view, Section pixels, Optional<Equation> left, Optional<Equation> right) {}

    private final Sight anchor;
    private final Point anchorPixel;
    private final Line axis;
    private final List<Sight> sights;
    private final Shape shape;
    private final HandMotion motion;
    private final int aside;
    private final int height;
    private final int width;

    private final double expectedWidth;

    /** The station lies at {@code place} in the first sight's view. */
    Station(
            Unknowns unknowns,
            Guess cameras,
            HandMotion motion,
            List<Sight> sights,
            Outline place,
            Shape shape,
            double expectedHeight) {
        this.sights = sights;
        this.shape = shape;
        this.motion = motion;
        anchor = sights.get(0);
        anchorPixel = place.centre();
        Camera camera = cameras.camera(anchor.view);
        Point centre = camera.atHeight(anchorPixel, expectedHeight);
        axis = Line.through(centre, camera.atHeight(anchorPixel.plus(place.direction()), expectedHeight));
        expectedWidth = Math.abs(axis.across(camera.atHeight(
                anchorPixel.plus(place.direction().turnedClockwise().times(place.widthPx())), expectedHeight)));
        aside = unknowns.add(0);
        height = unknowns.add(expectedHeight);
        width = unknowns.add(expectedWidth);
    }

    int height() {
        return height;
    }

    int width() {
        return width;
    }

    /** The girth divided by pi. */
    double girth(Guess guess) {
        return guess.of(width) * shape.meanBreadth(guess);
    }

    /** Along the finger, through the station's centre. */
    Line axis(Guess guess) {
        return new Line(axis.at(0, guess.of(aside)), axis.direction());
    }

    List<Equation> priors() {
        return List.of(Equation.prior(aside, 0, LOOSE_MM), Equation.prior(width, expectedWidth, LOOSE_MM));
    }

    /** Each view's two tangent rays at this station, located in its outline by {@code guess}. */
    List<Graze> grazes(Guess guess) {
        double along = along(guess, anchor.view, anchorPixel);
        return sights.stream()
                .flatMap(sight ->
                        cut(guess, sight, along)
                                .map(pixels -> graze(guess, sight, corrected(guess, sight, pixels)))
                                .stream())
                .toList();
    }

    private Graze graze(Guess guess, Sight sight, Section pixels) {
        return new Graze(
                sight.view, pixels, side(guess, sight, pixels.left(), -1), side(guess, sight, pixels.right(), 1));
    }

    private Optional<Equation> side(Guess start, Sight sight, Point pixel, int outward) {
        double lean = GrazingRay.of(start.camera(sight.view), axis, pixel).lean();
        // Where two fingers overlap, the edge between them is that of the one nearer the camera.
        if (outward * lean < 0 && sight.overlapped.contains(outward)) {
            return Optional.empty();
        }
        double cosine = Math.cos(lean);
        ToDoubleFunction<Guess> reach = shape.reach(lean, outward);
        double error = Stats.inQuadrature(
                sight.errorMm * Math.sqrt(outward < 0 ? sight.leftShare : 1 - sight.leftShare),
                MIN_SIDE_ERROR_MM,
                expectedWidth * shape.rayError().applyAsDouble(lean));
        return Optional.of(new Equation(
                guess -> {
                    double passes = axis.across(onHand(guess, sight.view, pixel)) - guess.of(aside);
                    return (passes * cosine - outward * guess.of(width) * reach.applyAsDouble(guess)) / error;
                },
                true));
    }

    /** Where a pixel's ray passes this station's height, on the hand as it lay before any movement. */
    Point onHand(Guess guess, int view, Point pixel) {
        return guess.camera(view).atHeight(pixel, guess.of(height)).minus(motion.shift(guess, view, axis.point()));
    }

    private double along(Guess guess, int view, Point pixel) {
        return axis.along(onHand(guess, view, pixel));
    }

    /** The outline's mean section about a position, with an Epanechnikov kernel so that it varies smoothly. */
    private Optional<Section> cut(Guess guess, Sight sight, double along) {
        Point left = new Point(0, 0);
        Point right = left;
        double total = 0;
        for (Section section : sight.outline.sections()) {
            double weight =
                    Math.max(0, 1 - Math.pow((along(guess, sight.view, section.middle()) - along) / REACH_MM, 2));
            left = left.plus(section.left().times(weight));
            right = right.plus(section.right().times(weight));
            total += weight;
        }
        return total > 0 ? Optional.of(new Section(left.times(1 / total), right.times(1 / total))) : Optional.empty();
    }

    /**
     * Scales a section by the ratio of refined to traced width, taken where the refined edges were measured. Seen from aside, a
     * finger that slopes down runs askew of the level axis, so its breadth is taken across its own direction.
     */
    private Section corrected(Guess guess, Sight sight, Section traced) {
        Camera camera = guess.camera(sight.view);
        Point level = camera.project(camera.onPlane(traced.middle()).plus(axis.direction()))
                .minus(traced.middle())
                .unit();
        double ratio = sight.refined
                .flatMap(refined -> cut(guess, sight, along(guess, sight.view, refined.centre()))
                        .map(there -> refined.widthPx() / new Outline(List.of(there), level).widthPx()))
                .orElse(1.0);
        return new Section(
                traced.middle().toward(traced.left(), ratio), traced.middle().toward(traced.right(), ratio));
    }
}
