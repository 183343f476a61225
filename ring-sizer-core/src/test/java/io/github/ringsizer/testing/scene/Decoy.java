package io.github.ringsizer.testing.scene;

/** A rectangle that is no card. */
public enum Decoy {
    /** A white A6 sheet. */
    SHEET,
    /** A black and white square marker, 60 mm wide. */
    MARKER,
    /** A phone, face up. */
    PHONE;

    Slab slab(Vec3 centre, Vec3 lengthwise) {
        Rgb paper = Rgb.coded(0xF2F2F0);
        Rgb black = Rgb.coded(0x141416);
        return switch (this) {
            case SHEET -> new Slab(centre, lengthwise, new Slab.Size(148, 105, 0, 0.1), Texture.plain(paper), paper);
            case MARKER -> new Slab(centre, lengthwise, new Slab.Size(60, 60, 0, 0.1), marker(black, paper), black);
            case PHONE ->
                new Slab(centre, lengthwise, new Slab.Size(147, 71.5, 10, 7.8), screen(black), Rgb.coded(0x505258));
        };
    }

    private static Texture marker(Rgb black, Rgb white) {
        return (x, y, pixelMm, paint) -> {
            boolean inBorder = Math.max(Math.abs(x), Math.abs(y)) >= 20;
            boolean set = Shapes.cell((int) Math.floor(x / 10), (int) Math.floor(y / 10), 3) < 0.5;
            paint.set(set && !inBorder ? white : black);
        };
    }

    private static Texture screen(Rgb bezel) {
        return (x, y, pixelMm, paint) ->
                paint.set(bezel).add((0.016 + 0.0001 * x) * Shapes.cover(Shapes.box(x, y, 70.5, 33, 7.5), pixelMm));
    }
}
