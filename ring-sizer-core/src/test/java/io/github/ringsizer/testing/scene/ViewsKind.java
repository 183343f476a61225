package io.github.ringsizer.testing.scene;

import java.util.Locale;

/** The sets of views that {@link SceneSet} writes. One seed gives the same hand and poses in every kind. */
enum ViewsKind {
    VIEWS,
    VIEWS_SQUARE,
    VIEWS_DISTORTED,
    VIEWS_BOWED,
    VIEWS_TREMBLING,
    VIEWS_VIDEO,
    VIEWS_MOVED,
    VIEWS_LENS_CHANGE,
    SWEEP;

    String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    Views of(long seed) {
        Draws draws = new Draws(seed).part("views");
        int lens = draws.oneOf("lens", 24, 26, 26, 28, 35, 48);
        Scene scene = Scene.seeded(seed)
                .size(1536, 2048)
                .arched(draws.between("arch", 0, 16))
                .focalLength(lens)
                .exif(draws.chance("exif", 0.25));
        int sign = draws.oneOf("sign", -1, 1);
        return switch (this) {
            case VIEWS -> Views.of(scene);
            case VIEWS_SQUARE -> Views.of(scene.squareFingers());
            case SWEEP ->
                Views.of(scene.arched(draws.between("low arch", 0, 8))
                                .squareFingers()
                                .wellSpread()
                                .deeper(draws.around("deeper", 1, 0.08)))
                        .swept();
            case VIEWS_DISTORTED -> Views.of(scene.distortion(sign * 0.015));
            case VIEWS_BOWED -> Views.of(scene.cardBowed(sign * 0.6));
            case VIEWS_TREMBLING -> Views.of(scene).trembling(0.3);
            case VIEWS_VIDEO -> Views.of(scene.videoFrame());
            case VIEWS_MOVED -> {
                Vec3 slide = Vec3.heading(draws.between("heading", 0, 360)).times(draws.between("slide", 3, 6));
                yield Views.of(scene).handMoved(2, slide.x(), slide.y(), 0);
            }
            case VIEWS_LENS_CHANGE ->
                Views.of(scene).focalLength(draws.oneOf("changed view", 0, 1, 2), lens < 35 ? 48 : 24);
        };
    }
}
