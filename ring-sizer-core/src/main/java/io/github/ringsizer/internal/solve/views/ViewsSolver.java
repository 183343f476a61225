package io.github.ringsizer.internal.solve.views;

import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.internal.camera.CardPose;
import io.github.ringsizer.internal.solution.PhotoSolution;
import io.github.ringsizer.internal.solution.Solution;
import io.github.ringsizer.internal.solution.Solution.Agreement;
import io.github.ringsizer.internal.solution.ViewsSolution;
import io.github.ringsizer.internal.solve.hand.FingerHeight;
import io.github.ringsizer.internal.solve.single.PhotoSolver;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Picks the photos that can serve as views, and fits them together if they show one hand in one place. */
public final class ViewsSolver {
    /** A still hand's joints agree between views within this, given landmark noise and an assumed height. */
    private static final double MAX_JOINTS_APART_MM = 18;

    /** The limit on the median over the fingers, so one badly measured finger may exceed it. */
    private static final double MAX_WIDTHS_APART_SIGMAS = 2.5;

    /** The chi-square of a typical view, and that which a view through the right lens stays under. */
    private static final double USUAL_COST_PER_VIEW = 8;

    private static final double POOR_COST_PER_VIEW = 15;

    /** The drop in chi-square, per view, needed to accept a rolling shutter. Two more unknowns gain up to this by chance. */
    private static final double WARP_EVIDENCE = 2;

    /** The drop in chi-square, per extra lens, needed to accept that the views used different lenses. */
    private static final double OTHER_LENS_EVIDENCE = 8;

    /** With so many views, movement can be told from height. */
    private static final int ENOUGH_VIEWS = 3;

    /** A phone that leans 45 degrees across the fingers is usually tilted a little along them too. */
    private static final double MAX_TILT_DEGREES = 52;

    private ViewsSolver() {}

    public static Solution solve(List<PhotoSolver.Solved> photos, Optional<FingerHeight> givenHeight) {
        List<PhotoSolution> alone =
                photos.stream().map(PhotoSolver.Solved::solution).toList();
        List<View> usable = distinctViews(photos);
        if (usable.size() < 2) {
            return new Solution(alone, Map.of(), Agreement.STILL);
        }
        List<View> views =
                usable.stream().map(view -> view.matchedTo(usable.get(0))).toList();
        if (!views.stream().allMatch(view -> view.widthsApartSigmas(views.get(0)) < MAX_WIDTHS_APART_SIGMAS)) {
            return new Solution(alone, Map.of(), Agreement.DIFFERENT_HANDS);
        }
        // The steep views are an extra: whatever is wrong with them must not cost the size that the others give.
        List<View> gentle = views.stream().filter(view -> !view.isSteep()).toList();
        return Optional.of(gentle.size() < ENOUGH_VIEWS ? views : gentle)
                .filter(chosen -> chosen.stream().allMatch(view -> liesAsIn(view, chosen.get(0))))
                .map(chosen -> fit(chosen, false))
                .filter(fit -> !fit.handMoved())
                .map(fit -> new Solution(alone, withGirths(fit.solutions(givenHeight), views), Agreement.STILL))
                .orElseGet(() -> new Solution(alone, Map.of(), Agreement.MOVED));
    }

    /** A second fit, of all the views and with each finger's whole section, gives the girths. */
    private static Map<Finger, ViewsSolution> withGirths(Map<Finger, ViewsSolution> widths, List<View> views) {
        View first = views.stream().filter(view -> !view.isSteep()).findFirst().orElse(views.get(0));
        List<View> inPlace =
                views.stream().filter(view -> liesAsIn(view, first)).toList();
        if (widths.isEmpty() || inPlace.stream().noneMatch(View::isSteep)) {
            return widths;
        }
        HandFit whole = fit(inPlace, true);
        Map<Finger, ViewsSolution> girths = whole.handMoved() ? Map.of() : whole.solutions(Optional.empty());
        Map<Finger, ViewsSolution> both = new EnumMap<>(widths);
        girths.forEach((finger, wider) -> both.computeIfPresent(finger, (same, own) -> own.withGirthOf(wider)));
        return Collections.unmodifiableMap(both);
    }

    private static boolean liesAsIn(View view, View other) {
        return view.jointsApartMm(other) < MAX_JOINTS_APART_MM;
    }

    /** One lens on a steady phone is likeliest and constrains most, so freer models are tried only if it fits badly. */
    private static HandFit fit(List<View> views, boolean withGirth) {
        List<CardPose> poses = views.stream().map(View::pose).toList();
        HandFit best = new HandFit(views, Rig.withOwnLenses(poses, false).withOneLens(), withGirth);
        if (best.cost() > USUAL_COST_PER_VIEW * views.size()) {
            best = better(
                    best,
                    new HandFit(views, Rig.withOwnLenses(poses, true).withOneLens(), withGirth),
                    WARP_EVIDENCE * views.size());
        }
        if (best.cost() > POOR_COST_PER_VIEW * views.size() || best.handMoved()) {
            best = better(
                    best,
                    new HandFit(views, Rig.withOwnLenses(poses, false), withGirth),
                    OTHER_LENS_EVIDENCE * (views.size() - 1));
        }
        return best;
    }

    private static HandFit better(HandFit simple, HandFit freer, double minGain) {
        return simple.cost() - freer.cost() > minGain ? freer : simple;
    }

    /** A photo that was sent twice counts once. */
    private static List<View> distinctViews(List<PhotoSolver.Solved> photos) {
        Map<List<Point>, View> byCorners = new LinkedHashMap<>();
        for (int i = 0; i < photos.size(); i++) {
            PhotoSolution alone = photos.get(i).solution();
            Optional<CardPose> pose = photos.get(i).pose();
            if (pose.isPresent()
                    && alone.scale().orElseThrow().tiltDegrees() <= MAX_TILT_DEGREES
                    && alone.fingers().values().stream()
                            .anyMatch(finger -> finger.made().isPresent())) {
                byCorners.putIfAbsent(
                        alone.observation().card().orElseThrow().card().corners(), new View(i, alone, pose.get()));
            }
        }
        return List.copyOf(byCorners.values());
    }
}
