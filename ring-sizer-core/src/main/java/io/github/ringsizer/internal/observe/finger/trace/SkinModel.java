package io.github.ringsizer.internal.observe.finger.trace;

import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.internal.observation.Skeleton;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** Tells skin from its surroundings by colours learnt from this very photo, so no skin tone or lamp is assumed. */
final class SkinModel {
    private static final int SKIN_COLOURS = 8;
    private static final int BACKGROUND_COLOURS = 10;

    /** Colour distances under this are noise, and decide nothing. */
    private static final float NOISE = 0.04f;

    /** A colour this many times more common on the other side was sampled by mistake. */
    private static final double MISTAKE_RATIO = 3;

    /** Bones can lie a quarter of a width off centre, so only this near them, in widths, is surely skin. */
    private static final double SURE_SKIN_WIDTHS = 0.24;

    private static final double SURE_BACKGROUND_WIDTHS = 0.72;

    /** Once this finger is traced, its neighbours need less room: fewer of the samples can be mistakes. */
    private static final double NEIGHBOUR_CLEARANCE_WIDTHS = 0.62;

    /** Samples this near a traced outline are a blend of both sides. */
    private static final int BLEND_SAMPLES = 3;

    /** Every third ray and every other sample are plenty for a palette. */
    private static final int RAY_STRIDE = 3;

    private static final int SAMPLE_STRIDE = 2;

    private final Palette skin;
    private final Palette background;

    private SkinModel(List<float[]> skinSamples, List<float[]> backgroundSamples) {
        Palette allSkin = Palette.of(skinSamples, SKIN_COLOURS);
        Palette allBackground = Palette.of(backgroundSamples, BACKGROUND_COLOURS);
        skin = allSkin.without(allBackground, NOISE, MISTAKE_RATIO);
        background = allBackground.without(allSkin, NOISE, MISTAKE_RATIO);
    }

    /** Learns from what lies near the bones and far from them. Nothing before {@code freeFrom} is background. */
    static SkinModel nearBones(Unrolled view, Skeleton skeleton, Finger finger, double freeFrom) {
        return learn(
                view,
                skeleton,
                finger,
                freeFrom,
                SURE_BACKGROUND_WIDTHS,
                ray -> SURE_SKIN_WIDTHS * Rays.SAMPLES_PER_WIDTH,
                ray -> SURE_BACKGROUND_WIDTHS * Rays.SAMPLES_PER_WIDTH);
    }

    /**
     * Learns from both sides of a traced path, which takes in the finger's dark rim and the shadows beside it. What lies
     * between the path and its {@link Course} is left out.
     */
    static SkinModel aroundPath(Trace trace, Skeleton skeleton, Finger finger, double freeFrom, double[] course) {
        double[] path = trace.path();
        return learn(
                trace.view(),
                skeleton,
                finger,
                freeFrom,
                NEIGHBOUR_CLEARANCE_WIDTHS,
                ray -> Math.min(path[ray], course[ray]) - BLEND_SAMPLES,
                ray -> Math.max(path[ray], course[ray]) + BLEND_SAMPLES);
    }

    /** For each sample of each ray: 1 for skin, -1 for background, 0 for a colour like both or neither. */
    float[][] classify(Unrolled view) {
        float[][] skinness = new float[view.rays().count()][Rays.LENGTH];
        float[] toSkin = skin.squaredDistances(view);
        float[] toBackground = background.squaredDistances(view);
        for (int ray = 0; ray < skinness.length; ray++) {
            for (int i = 0; i < view.samplesInFrame(ray); i++) {
                int at = ray * Rays.LENGTH + i;
                skinness[ray][i] = (toBackground[at] - toSkin[at]) / (toBackground[at] + toSkin[at] + NOISE * NOISE);
            }
        }
        return skinness;
    }

    private static SkinModel learn(
            Unrolled view,
            Skeleton skeleton,
            Finger finger,
            double freeFrom,
            double clearance,
            IntToDoubleFunction skinUpTo,
            IntToDoubleFunction backgroundFrom) {
        Rays rays = view.rays();
        List<Finger> neighbours = skeleton.neighbours(finger);
        List<float[]> skin = new ArrayList<>();
        List<float[]> background = new ArrayList<>();
        for (int ray = 0; ray < rays.count(); ray++) {
            if (Math.min(ray, rays.count() - 1 - ray) % RAY_STRIDE != 0) {
                continue;
            }
            boolean free = rays.along(rays.station(ray)) >= freeFrom;
            double skinEnd = free
                    ? skinUpTo.applyAsDouble(ray)
                    : Math.min(skinUpTo.applyAsDouble(ray), SURE_SKIN_WIDTHS * Rays.SAMPLES_PER_WIDTH);
            for (int i = 0; i < view.samplesInFrame(ray); i += SAMPLE_STRIDE) {
                if (i <= skinEnd) {
                    skin.add(view.colour(ray, i));
                } else if (free
                        && i >= backgroundFrom.applyAsDouble(ray)
                        && isClear(view.point(ray, i), skeleton, neighbours, clearance)) {
                    background.add(view.colour(ray, i));
                }
            }
        }
        return new SkinModel(skin, background);
    }

    private static boolean isClear(Point point, Skeleton skeleton, List<Finger> neighbours, double clearance) {
        for (Finger neighbour : neighbours) {
            if (skeleton.widthsFrom(neighbour, point) < clearance) {
                return false;
            }
        }
        return true;
    }
}
