package io.github.ringsizer.testing.scene;

import static io.github.ringsizer.testing.scene.Shapes.bump;
import static io.github.ringsizer.testing.scene.Shapes.cover;
import static io.github.ringsizer.testing.scene.Shapes.ease;
import static io.github.ringsizer.testing.scene.Shapes.noise;

/** The colour of a hand before it is lit: tone, creases, nails, tattoos and hair. */
final class Skin {
    private static final int[] TONES = {0xF0C8B2, 0xE2B090, 0xCE9872, 0xB0764E, 0x825236, 0x543426};
    private static final Rgb INK = Rgb.coded(0x283C4C);
    private static final Rgb HAIR = Rgb.coded(0x241A14);
    private static final double HAIR_CELL_MM = 5;

    private final Settings settings;
    private final Anatomy anatomy;
    private final Rgb tone;
    private final Rgb flush;
    private final Rgb crease;
    private final Rgb nail;
    private final Rgb nailEdge;
    private final double grain;
    private final double creaseDepth;
    /** For each digit, the stations of its two outer joints and of its end. */
    private final double[][] stations = new double[5][];

    Skin(Settings settings, Anatomy anatomy) {
        this.settings = settings;
        this.anatomy = anatomy;
        Rgb back = tone(settings);
        tone = settings.palmUp ? back.toward(Rgb.coded(0xE0A890), 0.35) : back;
        flush = tone.times(0.88, 0.7, 0.7);
        crease = tone.times(0.5, 0.38, 0.36);
        nail = back.toward(Rgb.coded(0xE0AAA2), 0.6);
        nailEdge = nail.toward(Rgb.coded(0xF0E4D4), 0.7);
        grain = settings.draws.between("skin grain", 0, 100);
        creaseDepth = settings.deepCreases ? 1 : settings.palmUp ? 0.6 : 0.4;
        for (int i = 0; i < stations.length; i++) {
            Digit digit = anatomy.digits.get(i);
            stations[i] = new double[] {digit.station(1), digit.station(i == 0 ? 1 : 2), digit.length()};
        }
    }

    static Rgb tone(Settings settings) {
        Draws draws = settings.draws;
        return Rgb.coded(TONES[settings.skinTone - 1])
                .times(1, draws.around("skin green", 1, 0.04), draws.around("skin blue", 1, 0.07));
    }

    void colour(HandSurface at, double pixelMm, Paint paint) {
        paint.set(tone).mix(flush, 0.16 + 0.16 * noise(at.x * 0.09 + grain, at.y * 0.07));
        paint.scale(1 + 0.03 * noise(at.x * 1.3, at.y * 1.7 + grain));
        if (settings.palmUp) {
            markPalm(at.x / anatomy.scale, at.y / anatomy.scale, paint);
        }
        if (settings.deepCreases) {
            paint.mix(crease, 0.5 * bump(noise(at.x * 0.13, at.y * 0.55 + grain), 0.2));
        }
        if (at.digitDistance < 6) {
            markDigit(at, pixelMm, paint);
        }
        if (settings.tattoos) {
            double patch = ease(3 + 8 * noise(at.x * 0.05 + grain, at.y * 0.05)) * ease((135 - at.y) / 4);
            paint.mix(INK, 0.85 * patch * ease(2.4 - 8 * Math.abs(noise(at.x * 0.2, at.y * 0.2 + grain))));
        }
    }

    /** Draws the hairs at a point of the hand's frame, which may lie just beyond the outline. */
    void hair(double x, double y, double pixelMm, double strength, Paint paint) {
        if (y > 128 * anatomy.scale) {
            return;
        }
        for (int layer = 0; layer < 4; layer++) {
            double u = (x + 0.4 * y) / HAIR_CELL_MM + layer * 0.37;
            double v = (y - 0.4 * x) / HAIR_CELL_MM + layer * 0.61;
            int column = (int) Math.floor(u);
            int row = (int) Math.floor(v);
            double along = u - column - 0.5;
            double slope = 1.4 * Shapes.cell(column, row, layer) - 0.7;
            double off = Math.abs(v - row - 0.5 - along * (slope + 0.5 * along)) * HAIR_CELL_MM;
            paint.mix(HAIR, 0.7 * strength * bump(off, 0.06 + pixelMm) * ease(4 - 8 * Math.abs(along)));
        }
    }

    private void markDigit(HandSurface at, double pixelMm, Paint paint) {
        Limb limb = at.limb;
        Digit digit = anatomy.digits.get(limb.digit);
        double[] marks = stations[limb.digit];
        double side = (at.x - limb.start.x()) * limb.axis.y() - (at.y - limb.start.y()) * limb.axis.x();
        double onTop = bump(side, digit.width() * 0.62);
        double toEnd = marks[2] - at.station;
        double knuckles = bump(at.station - marks[0], 10) + 0.7 * bump(at.station - marks[1], 7);
        double base = bump(at.station, 11) * bump(side, digit.width() * 0.5) * ease(2 - at.digitDistance / 3);
        paint.mix(flush, 0.45 * onTop * Math.min(1, knuckles) + 0.4 * base + 0.45 * bump(toEnd, 22));
        if (settings.palmUp) {
            double bowed = at.station + 0.012 * side * side;
            double folds = bump(Math.abs(bowed - marks[0]) - 0.9, 0.7) + bump(bowed - marks[1], 0.8);
            paint.mix(crease, creaseDepth * Math.min(1, folds + bump(bowed - digit.web() - 1, 0.9)));
            return;
        }
        double folds = wrinkles(at.station - marks[0], side, 8) + 0.7 * wrinkles(at.station - marks[1], side, 4.5);
        paint.mix(crease, creaseDepth * onTop * Math.min(1, folds));
        if (!digit.curled() && toEnd < 20) {
            double half = 0.38 * digit.width();
            double outline = Shapes.box(side, toEnd - half - 1.2, digit.tipRadius() * 0.7, half, 3.8);
            paint.mix(crease, 0.45 * bump(outline, 0.6));
            double inside = cover(outline + 0.15, pixelMm * 2);
            paint.mix(nail, inside).mix(nailEdge, inside * ease(3.2 - toEnd - 0.04 * side * side));
            paint.mix(nailEdge, 0.4 * inside * ease(toEnd - 2 * half + 1.6 - 0.12 * side * side));
        }
    }

    /** Arcs that bow away from a joint on both sides. */
    private double wrinkles(double fromJoint, double side, double reach) {
        if (Math.abs(fromJoint) >= reach) {
            return 0;
        }
        double bowed = fromJoint * (1 + 0.008 * side * side) + 0.6 * noise(side * 0.25 + grain, fromJoint * 0.5);
        return bump(fromJoint, reach) * bump(Shapes.offGrid(bowed, 1.9), 0.6);
    }

    private void markPalm(double x, double y, Paint paint) {
        double heart = bump(y - 62 - 0.004 * (x - 40) * (x - 40), 1.1) * ease((x + 18) / 10);
        double head = bump(y - 57 + 0.36 * x + 0.002 * x * x, 1.1) * ease((28 - x) / 12) * ease((x + 38) / 4);
        double life = bump(Shapes.length(x + 40, (y - 28) * 0.95) - 36, 1.1) * ease((x + 36) / 5) * ease(y / 8);
        double wrist = bump(Shapes.offGrid(y + 0.004 * x * x, 7), 0.8) * bump(y + 3, 9);
        paint.mix(crease, creaseDepth * Math.min(1, heart + head + life + wrist));
    }
}
