package io.github.ringsizer.internal.solve.views;

import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.internal.math.Line;
import io.github.ringsizer.internal.math.LinearisedFit;
import io.github.ringsizer.internal.math.Stats;
import io.github.ringsizer.internal.observation.RingSighting;
import io.github.ringsizer.internal.solution.ErrorBudget;
import io.github.ringsizer.internal.solution.ErrorSource;
import io.github.ringsizer.internal.solution.Width;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** The joint fit of the cameras and of a loose ring's waist: a circle in space, which may be a little oval and tilted. */
final class BandFit {
    /** A view's places share their errors, so together they count for so many independent distances and heights. */
    private static final double INDEPENDENT_DISTANCES = 2;

    private static final double INDEPENDENT_HEIGHTS = 1;

    /** Worn rings are round to about this share of their radius, and lie as level as this slope. Both priors have heavy tails. */
    private static final double USUAL_OVALITY = 0.04;

    private static final double USUAL_SLOPE = 0.03;

    /** The ring's place in each view may differ by this much, mostly through the card's pose. A nudged ring is an outlier. */
    private static final double USUAL_SHIFT_MM = 0.1;

    private final List<RingView> views;
    private final int radius;
    private final int oval;
    private final int height;
    private final int slope;
    private final double floorMm;
    private final JointFit fit;
    private final LinearisedFit errors;

    /** @param floorMm the height of what the ring lies on, above the card's face */
    BandFit(List<RingView> views, Rig rig, double floorMm) {
        this.views = views;
        this.floorMm = floorMm;
        Guess byCard = rig.byCard();
        RingView first = views.get(0);
        Unknowns unknowns = new Unknowns();
        unknowns.add(byCard.values());
        radius = unknowns.add(first.roughDiameterMm(byCard.camera(0)) / 2);
        oval = unknowns.add(0, 0);
        height = unknowns.add(first.ring().waist().get(0).heightMm());
        slope = unknowns.add(0, 0);
        int centre = unknowns.add(first.centre().x(), first.centre().y());
        List<Equation> equations = new ArrayList<>();
        equations.addAll(nearZero(oval, USUAL_OVALITY));
        equations.addAll(nearZero(slope, USUAL_SLOPE));
        for (int view = 0; view < views.size(); view++) {
            int shift = unknowns.add(0, 0);
            equations.addAll(nearZero(shift, USUAL_SHIFT_MM));
            equations.addAll(
                    sightings(view, byCard, guess -> pair(guess, centre).plus(pair(guess, shift))));
        }
        fit = new JointFit(rig, equations, byCard.with(unknowns.start()));
        errors = fit.linearised();
    }

    Width diameter() {
        return estimate(guess -> 2 * guess.of(radius));
    }

    /** The waist lies halfway up the band, and a tilted band touches the surface where its waist is lowest. */
    Width bandWidth() {
        return estimate(guess -> 2
                * Math.abs(
                        guess.of(height) - guess.of(radius) * pair(guess, slope).length()));
    }

    Width ovality() {
        return estimate(guess -> 4 * guess.of(radius) * pair(guess, oval).length());
    }

    private List<Equation> sightings(int view, Guess byCard, Function<Guess, Point> centre) {
        List<RingSighting.Place> places = views.get(view).ring().waist();
        List<Point> rough = views.get(view).waist(byCard.camera(view));
        List<Equation> equations = new ArrayList<>();
        for (int i = 0; i < places.size(); i++) {
            RingSighting.Place place = places.get(i);
            Point outward = rough.get(i).minus(Line.centroid(rough)).unit();
            Point doubledAngle = new Point(2 * outward.x() * outward.x() - 1, 2 * outward.x() * outward.y());
            ToDoubleFunction<Guess> rise =
                    guess -> guess.of(radius) * pair(guess, slope).dot(outward);
            double error = place.errorMm() * Math.sqrt(places.size() / INDEPENDENT_DISTANCES);
            double heightError = place.heightErrorMm() * Math.sqrt(places.size() / INDEPENDENT_HEIGHTS);
            equations.add(new Equation(
                    guess -> {
                        double up = rise.applyAsDouble(guess);
                        double aside = guess.camera(view)
                                .atHeight(place.pixel(), floorMm + guess.of(height) + up)
                                .distanceTo(centre.apply(guess));
                        return (Math.sqrt(aside * aside + up * up)
                                        - guess.of(radius)
                                                * (1 + pair(guess, oval).dot(doubledAngle)))
                                / error;
                    },
                    true));
            equations.add(new Equation(
                    guess -> (guess.of(height) + rise.applyAsDouble(guess) - place.heightMm()) / heightError, true));
        }
        return equations;
    }

    private Width estimate(ToDoubleFunction<Guess> quantity) {
        double error = Stats.inQuadrature(
                errors.influenceOn(values -> quantity.applyAsDouble(fit.best().with(values))));
        return new Width(quantity.applyAsDouble(fit.best()), ErrorBudget.of(ErrorSource.RING_FIT, error));
    }

    private static List<Equation> nearZero(int pair, double error) {
        return List.of(
                new Equation(guess -> guess.of(pair) / error, true),
                new Equation(guess -> guess.of(pair + 1) / error, true));
    }

    private static Point pair(Guess guess, int first) {
        return new Point(guess.of(first), guess.of(first + 1));
    }
}
