package io.github.ringsizer.testing.scene;

/**
 * One lamp and an even sky, which together light the bare table with 1.
 *
 * @param lampShare the lamp's part of that
 * @param softness the tangent of the lamp's angular radius
 * @param bounce what skin throws into the shadows
 */
record Light(Vec3 toLamp, double lampShare, double softness, Rgb bounce) {
    static Light of(Settings settings) {
        Draws draws = settings.draws.part("light");
        boolean hard = settings.hardShadow;
        boolean sideways = hard || settings.reddenedShadows;
        double slant = Math.toRadians(sideways ? draws.between("slant", 30, 44) : draws.between("slant", 12, 40));
        double heading = sideways
                ? draws.oneOf("side", 90, 270) + draws.around("heading", 0, 35)
                : draws.between("heading", 0, 360);
        Vec3 toLamp = Vec3.heading(heading).times(Math.sin(slant)).atHeight(Math.cos(slant));
        double softness = hard ? 0.012 : draws.oneOf("softness", 0.03, 0.08, 0.16, 0.3);
        double share = hard ? 0.78 : settings.reddenedShadows ? 0.62 : draws.between("share", 0.3, 0.55);
        Rgb skin = Skin.tone(settings);
        Rgb bounce = settings.reddenedShadows ? skin.times(0.4 / skin.red()).times(1, 0.6, 0.5) : skin.times(0.05);
        return new Light(toLamp, share, softness, bounce);
    }
}
