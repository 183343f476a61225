package io.github.ringsizer.testing.scene;

/** What the hand and the card lie on. Ordinary scenes draw one of the first five. */
public enum Table {
    /** A white A4 sheet on a brown desk. */
    PAPER,
    /** Blue and white checks. */
    CLOTH,
    GREY,
    DARK,
    WOOD,
    /** Nearly the colour of the hand. */
    SKIN,
    WHITE,
    /** Wood strewn with coloured bars, discs and squares. */
    CLUTTER;

    Texture texture(Settings settings) {
        Texture upright = switch (this) {
            case PAPER -> Texture.mottled(Rgb.coded(0x8C6A46), 0.04);
            case CLOTH -> checks(settings.draws.between("check size", 18, 26));
            case GREY -> Texture.mottled(Rgb.coded(0x98989A), 0.03);
            case DARK -> Texture.mottled(Rgb.coded(0x2E2E34), 0.06);
            case WOOD, CLUTTER -> wood();
            case SKIN -> Texture.mottled(Skin.tone(settings).times(0.88, 0.94, 0.92), 0.04);
            case WHITE -> Texture.mottled(Rgb.coded(0xEEEEEC), 0.01);
        };
        Vec3 grain = Vec3.heading(settings.draws.between("grain direction", 0, 360));
        double shift = settings.draws.between("grain shift", 0, 900);
        return (x, y, pixelMm, paint) ->
                upright.colour(x * grain.x() + y * grain.y(), y * grain.x() - x * grain.y() + shift, pixelMm, paint);
    }

    private static Texture checks(double period) {
        Rgb pale = Rgb.coded(0xBEC6D4);
        Rgb blue = Rgb.coded(0x466A9A);
        return (x, y, pixelMm, paint) -> {
            double warp = Shapes.cover(Shapes.offGrid(x, period) - period / 4, pixelMm + 0.3);
            double weft = Shapes.cover(Shapes.offGrid(y, period) - period / 4, pixelMm + 0.3);
            paint.set(pale).mix(blue, 0.62 * (warp + weft) - 0.24 * warp * weft);
            paint.scale(1 + 0.06 * Shapes.noise(x * 1.6, y * 1.6));
        };
    }

    private static Texture wood() {
        Rgb early = Rgb.coded(0xB88A54);
        Rgb late = Rgb.coded(0x7C5630);
        return (x, y, pixelMm, paint) -> {
            double ring = y + 5 * Shapes.noise(x * 0.018, y * 0.035);
            double streaks = 0.3 * Shapes.noise(x * 0.02, ring * 0.3) + 0.2 * Shapes.noise(x * 0.09, ring * 1.2);
            paint.set(early).mix(late, 0.45 + streaks);
        };
    }
}
