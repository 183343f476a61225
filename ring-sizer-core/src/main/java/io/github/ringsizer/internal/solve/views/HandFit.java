package io.github.ringsizer.internal.solve.views;

import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.internal.camera.Camera;
import io.github.ringsizer.internal.camera.CardShape;
import io.github.ringsizer.internal.math.Line;
import io.github.ringsizer.internal.math.LinearisedFit;
import io.github.ringsizer.internal.math.Stats;
import io.github.ringsizer.internal.observation.Skeleton;
import io.github.ringsizer.internal.observation.WidthChoice;
import io.github.ringsizer.internal.solution.Dimensions;
import io.github.ringsizer.internal.solution.ErrorBudget;
import io.github.ringsizer.internal.solution.ErrorSource;
import io.github.ringsizer.internal.solution.FingerSolution;
import io.github.ringsizer.internal.solution.ViewsSolution;
import io.github.ringsizer.internal.solution.Width;
import io.github.ringsizer.internal.solve.hand.FingerHeight;
import io.github.ringsizer.internal.solve.hand.GrazingRay;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** The joint fit of all cameras and fingers: first with the hand free to move, then with it held still. */
final class HandFit {
    /** The hand moved if freeing it lowers chi-square by this many standard deviations more than noise would. */
    private static final double MOVED_SIGMAS = 4;

    /** Two views cannot tell movement along their baseline from height, so their motion prior is this wide. */
    private static final double UNSEEN_MOVEMENT_MM = 0.9;

    /** A larger fraction of outlier rays means that the hand moved. */
    private static final double MAX_OUTVOTED = 0.3;

    /** With less parallax across a finger, the views give its height no better than the prior. */
    private static final double MIN_PARALLAX_DEGREES = 8;

    /** The errors of one photo that no further view removes. */
    private static final Set<ErrorSource> UNMEASURED = EnumSet.of(
            ErrorSource.CARD_SIZE,
            ErrorSource.DOUBTFUL_CARD,
            ErrorSource.RIVAL_CARD,
            ErrorSource.RAISED_CARD,
            ErrorSource.DOUBTFUL_HAND,
            ErrorSource.POSTURE,
            ErrorSource.ZONE_PLACE);

    private final List<View> views;
    private final Rig rig;
    private final HandMotion motion;
    private final Posture posture;
    private final Shapes shapes;
    private final List<FingerModel> fingers;
    private final Map<Station, List<Station.Graze>> grazes = new LinkedHashMap<>();
    private final JointFit moving;
    private final JointFit still;

    HandFit(List<View> views, Rig rig, boolean withGirth) {
        this.views = views;
        this.rig = rig;
        Guess byCard = rig.byCard();
        Unknowns unknowns = new Unknowns();
        unknowns.add(byCard.values());
        motion = new HandMotion(
                unknowns, views.size(), Line.centroid(views.get(0).joints()));
        posture = new Posture(unknowns);
        shapes = new Shapes(unknowns, withGirth);
        fingers = Skeleton.FINGERS.stream()
                .filter(finger -> views.stream()
                                .filter(view -> view.solved(finger).isPresent())
                                .count()
                        > 1)
                .map(finger -> new FingerModel(finger, views, byCard, unknowns, motion, posture, shapes))
                .toList();
        Guess start = byCard.with(unknowns.start());
        matchPlaces(start);
        // A station's position in each outline depends on its height, so it is matched again after a first fit.
        Guess rough = fit(HandMotion.MOVED_MM, List.of(), start).best();
        matchPlaces(rough);
        moving = fit(HandMotion.MOVED_MM, List.of(), rough);
        still = heldStill(List.of(), moving.best());
    }

    /** The cost of the fit in which the hand is free to move. */
    double cost() {
        return moving.cost();
    }

    boolean handMoved() {
        int freedom = motion.degreesOfFreedom();
        List<Equation> rays = rays().toList();
        long outvoted = rays.stream().filter(ray -> !still.agrees(ray)).count();
        return !(still.cost() - moving.cost() < freedom + MOVED_SIGMAS * Math.sqrt(2.0 * freedom))
                || outvoted > MAX_OUTVOTED * rays.size();
    }

    /** The fingers that were seen with enough parallax. A stated height comes in only here, so a wrong one cannot pass for movement. */
    Map<Finger, ViewsSolution> solutions(Optional<FingerHeight> statedHeight) {
        JointFit fit = statedHeight
                .filter(height -> !fingers.isEmpty())
                .map(height -> heldStill(
                        List.of(Posture.stated(
                                height,
                                fingers.stream().map(model -> model.zone).toList())),
                        still.best()))
                .orElse(still);
        LinearisedFit errors = fit.linearised();
        Map<Finger, ViewsSolution> solutions = new EnumMap<>(Finger.class);
        for (FingerModel model : fingers) {
            ViewsSolution solution = solution(model, fit, errors);
            if (parallaxDegrees(solution.sightlines()) >= MIN_PARALLAX_DEGREES
                    && isPossible(solution.dimensions().zone())) {
                solutions.put(model.finger, solution);
            }
        }
        return Collections.unmodifiableMap(solutions);
    }

    private ViewsSolution solution(FingerModel model, JointFit fit, LinearisedFit errors) {
        Guess best = fit.best();
        int clearest = model.seenIn.get(0);
        FingerSolution alone = model.solved(clearest);
        ErrorBudget remaining =
                alone.zone().error().only(UNMEASURED::contains).plus(ErrorSource.EDGE_PLACE, model.commonBiasMm());
        Function<Station, Width> width = station -> new Width(
                best.of(station.width()), remaining.plus(ErrorSource.VIEWS_FIT, errors.errorOf(station.width())));

        // Flesh that shifts as the hand is laid down changes a finger's shape, but not its girth.
        Function<Station, Optional<Width>> girth = station -> Optional.of(station)
                .filter(fitted -> shapes.detailed)
                .map(fitted -> new Width(
                        fitted.girth(best),
                        remaining
                                .only(source -> source != ErrorSource.POSTURE)
                                .plus(
                                        ErrorSource.VIEWS_FIT,
                                        Stats.inQuadrature(
                                                errors.influenceOn(values -> fitted.girth(best.with(values)))))))
                .filter(HandFit::isPossible);
        return new ViewsSolution(
                new Dimensions(
                        width.apply(model.zone),
                        model.knuckle.map(width).filter(HandFit::isPossible),
                        girth.apply(model.zone),
                        girth.apply(model.zone).flatMap(zone -> model.knuckle).flatMap(girth)),
                best.of(model.zone.height()) + CardShape.THICKNESS_MM,
                rig.lens(clearest)
                        .measuredMm(
                                best.camera(clearest).focalPx(),
                                errors.errorOf(clearest * Camera.PARAMETERS + Camera.LOG_FOCAL)),
                views.get(clearest).photo(),
                Objects.requireNonNull(grazes.get(model.zone)).stream()
                        .map(graze -> sightline(fit, model.zone, graze))
                        .sorted(Comparator.comparingInt(ViewsSolution.Sightline::photo))
                        .toList());
    }

    private ViewsSolution.Sightline sightline(JointFit fit, Station zone, Station.Graze graze) {
        Camera camera = fit.best().camera(graze.view());
        Line axis = zone.axis(fit.best());
        Point shift = motion.shift(fit.best(), graze.view(), axis.point());
        Line moved = new Line(axis.point().plus(shift), axis.direction());
        GrazingRay left = GrazingRay.of(camera, moved, graze.pixels().left());
        GrazingRay right = GrazingRay.of(camera, moved, graze.pixels().right());
        return new ViewsSolution.Sightline(
                views.get(graze.view()).photo(),
                left.cameraAside(),
                camera.height() + CardShape.THICKNESS_MM,
                left.asideAt(-CardShape.THICKNESS_MM),
                right.asideAt(-CardShape.THICKNESS_MM),
                graze.left().filter(fit::agrees).isPresent(),
                graze.right().filter(fit::agrees).isPresent());
    }

    private static boolean isPossible(Width width) {
        return WidthChoice.isPossibleWidth(width.mm())
                && Double.isFinite(width.error().sigma());
    }

    private static double parallaxDegrees(List<ViewsSolution.Sightline> sightlines) {
        DoubleSummaryStatistics leans = sightlines.stream()
                .mapToDouble(line -> Math.toDegrees(Math.atan2(line.cameraAside(), line.cameraHeight())))
                .summaryStatistics();
        return leans.getMax() - leans.getMin();
    }

    private void matchPlaces(Guess guess) {
        fingers.forEach(model -> model.stations().forEach(station -> grazes.put(station, station.grazes(guess))));
    }

    private Stream<Equation> rays() {
        return grazes.values().stream()
                .flatMap(List::stream)
                .flatMap(graze -> Stream.concat(graze.left().stream(), graze.right().stream()));
    }

    private JointFit heldStill(List<Equation> priors, Guess start) {
        return fit(views.size() > 2 ? HandMotion.TREMBLE_MM : UNSEEN_MOVEMENT_MM, priors, start);
    }

    private JointFit fit(double movementMm, List<Equation> priors, Guess start) {
        List<Equation> equations = new ArrayList<>(motion.within(movementMm));
        equations.addAll(priors);
        equations.addAll(posture.priors());
        equations.addAll(shapes.priors());
        fingers.forEach(model -> equations.addAll(model.fixedEquations()));
        rays().forEach(equations::add);
        return new JointFit(rig, equations, start);
    }
}
