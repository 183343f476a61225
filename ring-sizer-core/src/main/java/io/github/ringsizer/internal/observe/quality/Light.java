package io.github.ringsizer.internal.observe.quality;

import io.github.ringsizer.card.Card;
import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.internal.math.Line;
import io.github.ringsizer.internal.math.Stats;
import io.github.ringsizer.internal.observation.Band;
import io.github.ringsizer.internal.observation.Condition;
import io.github.ringsizer.photo.Patch;
import io.github.ringsizer.photo.Photo;
import io.github.ringsizer.photo.Window;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Judges exposure and colour. */
public final class Light {
    /** Samples along each side of a judged area: exposure needs no more. */
    private static final int SAMPLES = 24;

    /** If even the brightest twentieth is below this level, the light is too low; dark skin alone is no fault. */
    private static final double DARK_LEVEL = 60;

    private static final double BRIGHT_QUANTILE = 0.95;

    /** Skin at or above this level in all channels is clipped. */
    private static final double CLIPPED_LEVEL = 250;

    /** Channels that differ by no more than this everywhere are grey, rounding aside. */
    private static final double GREY_SPREAD_LEVELS = 2;

    /** The sampled area's side in finger widths: enough to include the background at the edges. */
    private static final double AROUND_FINGER_WIDTHS = 2;

    private static final double WITHIN_FINGER_WIDTHS = 0.8;

    /** Skin of every tone is redder than grey. A finger that is this much bluer or greener wears a glove. */
    private static final double MIN_SKIN_REDNESS = -0.06;

    /** On a table this close to the skin in redness and in lightness, a finger's shaded flank passes for its shadow. */
    private static final double SAME_HUE = 0.02;

    private static final double SAME_LIGHTNESS = 0.15;

    /** Whether all of an area is dark, and whether all of it is grey. */
    public record Exposure(boolean dark, boolean grey) {
        static Exposure of(Patch area) {
            double[] highest = channelExtremes(area, true);
            double[] lowest = channelExtremes(area, false);
            return new Exposure(
                    Stats.quantile(highest, BRIGHT_QUANTILE) < DARK_LEVEL,
                    IntStream.range(0, highest.length).allMatch(i -> highest[i] - lowest[i] <= GREY_SPREAD_LEVELS));
        }

        Exposure and(Exposure other) {
            return new Exposure(dark && other.dark, grey && other.grey);
        }

        Set<Condition> conditions() {
            return dark
                    ? EnumSet.of(Condition.DARK)
                    : grey ? EnumSet.of(Condition.COLOURLESS) : EnumSet.noneOf(Condition.class);
        }
    }

    private Light() {}

    /** The conditions from the whole photo, for when no finger was found. */
    public static Set<Condition> overall(Photo photo) {
        return Exposure.of(photo.overview(SAMPLES)).conditions();
    }

    /** The light on a card, which is the same for every finger. */
    public static Exposure atCard(Photo photo, Card card) {
        List<Point> corners = card.corners();
        return Exposure.of(square(
                photo,
                Line.centroid(corners),
                corners.get(0).minus(corners.get(3)),
                corners.get(0).distanceTo(corners.get(1))));
    }

    public static Set<Condition> atFinger(Photo photo, Band zone, Optional<Exposure> atCard) {
        Point up = zone.axis().direction();
        Exposure around = Exposure.of(square(photo, zone.centre(), up, AROUND_FINGER_WIDTHS * zone.width()));
        Set<Condition> conditions = atCard.map(around::and).orElse(around).conditions();
        Patch skin = square(photo, zone.centre(), up, WITHIN_FINGER_WIDTHS * zone.width());
        if (Stats.median(channelExtremes(skin, false)) >= CLIPPED_LEVEL) {
            conditions.add(Condition.CLIPPED);
        }

        Patch table = photo.overview(SAMPLES);
        Point own = new Point(redness(skin, 1), redness(skin, 2));
        Point beside = new Point(redness(table, 1), redness(table, 2));
        // A blue lamp tints the table as well as the skin.
        if (Math.min(own.x(), own.y()) < MIN_SKIN_REDNESS + Math.min(0, Math.min(beside.x(), beside.y()))) {
            conditions.add(Condition.COVER);
        }
        double lighter = Stats.median(channelExtremes(skin, true)) / Stats.median(channelExtremes(table, true));
        if (own.distanceTo(beside) < SAME_HUE && Math.abs(lighter - 1) < SAME_LIGHTNESS) {
            conditions.add(Condition.CAMOUFLAGED);
        }
        return conditions;
    }

    /** The median lead of red over another channel, as a share of the two. */
    private static double redness(Patch patch, int channel) {
        int columns = patch.window().columns();
        return Stats.median(IntStream.range(0, columns * patch.window().rows())
                .mapToDouble(i -> {
                    float red = patch.level(i % columns, i / columns, 0);
                    float other = patch.level(i % columns, i / columns, channel);
                    return (red - other) / (red + other + DARK_LEVEL);
                })
                .toArray());
    }

    private static Patch square(Photo photo, Point centre, Point up, double side) {
        return photo.sample(Window.around(centre, up, side / SAMPLES, SAMPLES, SAMPLES));
    }

    /** Each sample's highest or lowest channel. */
    private static double[] channelExtremes(Patch patch, boolean highest) {
        int columns = patch.window().columns();
        double[] extremes = new double[columns * patch.window().rows()];
        for (int i = 0; i < extremes.length; i++) {
            float red = patch.level(i % columns, i / columns, 0);
            float green = patch.level(i % columns, i / columns, 1);
            float blue = patch.level(i % columns, i / columns, 2);
            extremes[i] = highest ? Math.max(red, Math.max(green, blue)) : Math.min(red, Math.min(green, blue));
        }
        return extremes;
    }
}
