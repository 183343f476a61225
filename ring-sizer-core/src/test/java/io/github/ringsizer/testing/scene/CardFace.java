package io.github.ringsizer.testing.scene;

import static io.github.ringsizer.testing.scene.Shapes.box;
import static io.github.ringsizer.testing.scene.Shapes.cover;

/** The print on the card, with the origin at its centre. */
final class CardFace implements Texture {
    private static final Rgb CHIP = Rgb.coded(0xD6B460);
    private static final Rgb CHIP_LINES = Rgb.coded(0x80682C);
    private static final Rgb STRIPE = Rgb.coded(0x161618);
    private static final double DIGIT_PITCH_MM = 3.6;
    /** The lit bars of the digits 0 to 9 on a seven-bar display, clockwise from the top, then the middle. */
    private static final int[] BARS = {0x3F, 0x06, 0x5B, 0x4F, 0x66, 0x6D, 0x7D, 0x07, 0x7F, 0x6F};

    private static final double[] BAR_X = {0, 1, 1, 0, -1, -1, 0};
    private static final double[] BAR_Y = {2, 1, -1, -2, -1, 1, 0};

    private final Rgb ground;
    private final Rgb ink;
    private final Rgb accent;
    private final CardPrint print;
    private final boolean glare;
    private final double glareX;
    private final double glareY;
    private final double phase;

    CardFace(Settings settings) {
        Draws draws = settings.draws.part("card face");
        ground = settings.cardColour.colour;
        boolean pale = ground.green() > 0.4;
        ink = Rgb.coded(pale ? 0x50545C : 0xE8E8E8);
        accent = Rgb.coded(draws.oneOf("accent", 0xDC9478, 0x4AA0C8, 0xE0C878));
        print = settings.cardPrint;
        glare = settings.glare;
        glareX = draws.around("glare x", 0, 36);
        glareY = draws.oneOf("glare y", -19, 19);
        phase = draws.between("phase", 0, 6);
    }

    @Override
    public void colour(double x, double y, double pixelMm, Paint paint) {
        paint.set(ground).scale(1 + 0.0016 * x + 0.001 * y);
        switch (print) {
            case STRIPE -> paint.mix(STRIPE, cover(Math.abs(y - 16.5) - 5.5, pixelMm));
            case WAVE -> paint.mix(accent, cover(Math.abs(x - 16 - 7 * Math.sin(y / 9 + phase)) - 5, pixelMm * 1.3));
            case PANEL -> paint.mix(ink, cover(box(x, y, 36.5, 23, 2.5), pixelMm));
            case PLAIN -> {}
        }
        double chip = cover(box(x + 27, y - 3, 5.6, 4.4, 1.2), pixelMm);
        if (chip > 0) {
            double line = Math.min(Shapes.offGrid(y - 4.5, 3), Math.abs(Math.abs(x + 27) - 1.8));
            paint.mix(CHIP, chip).mix(CHIP_LINES, chip * cover(line - 0.1, pixelMm));
        }
        Rgb lettering = print == CardPrint.PANEL ? ground : ink;
        paint.mix(lettering, digits(x + 34, y + 8, 19, pixelMm));
        paint.mix(lettering, digits((x + 34) * 1.7, (y + 18) * 1.7, 14, pixelMm * 1.7));
        if (glare) {
            paint.add(1.3 * Shapes.bump(Shapes.length((x - glareX) * 0.75, y - glareY), 27));
        }
    }

    /** How much of a pixel a line of digits in groups of four covers. */
    private double digits(double x, double y, int places, double pixelMm) {
        int place = (int) Math.floor(x / DIGIT_PITCH_MM);
        if (Math.abs(y) > 3 || place < 0 || place >= places || place % 5 == 4) {
            return 0;
        }
        int bars = BARS[(int) (10 * Shapes.cell(place, places, (int) (phase * 1000)))];
        double local = x - (place + 0.5) * DIGIT_PITCH_MM;
        double nearest = 9;
        for (int bar = 0; bar < 7; bar++) {
            if ((bars >> bar & 1) == 1) {
                boolean level = BAR_X[bar] == 0;
                double gap = box(local - BAR_X[bar], y - BAR_Y[bar], level ? 1.2 : 0.27, level ? 0.27 : 1.2, 0.25);
                nearest = Math.min(nearest, gap);
            }
        }
        return cover(nearest, pixelMm);
    }
}
