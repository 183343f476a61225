package io.github.ringsizer.testing.scene;

/** The colour of a flat surface. */
@FunctionalInterface
interface Texture {
    /** Sets {@code paint} to the colour at (x, y) in millimetres, softening edges over {@code pixelMm}. */
    void colour(double x, double y, double pixelMm, Paint paint);

    static Texture plain(Rgb colour) {
        return (x, y, pixelMm, paint) -> paint.set(colour);
    }

    static Texture mottled(Rgb colour, double depth) {
        return (x, y, pixelMm, paint) -> paint.set(colour).scale(1 + depth * Shapes.noise(x * 0.03, y * 0.03));
    }
}
