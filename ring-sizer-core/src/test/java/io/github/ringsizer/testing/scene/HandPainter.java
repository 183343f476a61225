package io.github.ringsizer.testing.scene;

import java.util.Optional;

/** Paints one lit hand over whatever a pixel already shows. */
final class HandPainter {
    private static final double HAIR_REACH_MM = 2;

    private final Settings settings;
    private final PlacedHand hand;
    private final Camera camera;
    private final Light light;
    private final Optional<RaisedCard> raised;
    private final HandSurface surface;
    private final Skin skin;
    private final Vec3 eye;
    private final Vec3 toLamp;
    private final Vec3 halfway;
    private final int ringDigit;
    private final double ringStation;
    private final Paint paint = new Paint();

    HandPainter(Settings settings, PlacedHand hand, Camera camera, Light light, Optional<RaisedCard> raised) {
        this.raised = raised;
        this.settings = settings;
        this.hand = hand;
        this.camera = camera;
        this.light = light;
        surface = new HandSurface(hand.anatomy());
        skin = new Skin(settings, hand.anatomy());
        eye = hand.toHand(camera.position());
        toLamp = hand.directionToHand(light.toLamp());
        halfway = toLamp.minus(hand.directionToHand(camera.forward())).unit();
        ringDigit = Anatomy.FINGERS.indexOf(settings.ringFinger) + 1;
        ringStation = hand.anatomy().digits.get(ringDigit).free(0.2);
    }

    /** Gets ready for the pixels around one, and says whether any of them may show the hand. */
    boolean prepare(double x, double y, double radiusPx) {
        return surface.narrowTo(eye, hand.directionToHand(camera.ray(x, y)).unit(), radiusPx / camera.focalPx());
    }

    boolean nearsDigit() {
        return surface.nearsDigit();
    }

    /** Whether the hand shows along one of the camera's rays within so many steps. */
    boolean showsWithin(Vec3 ray, double steps) {
        double clearance = surface.clearance(eye, hand.directionToHand(ray).unit());
        return clearance < steps / camera.focalPx() && surface.travel < steps * ray.length();
    }

    void paintOver(int x, int y, Paint pixel) {
        Vec3 ray = hand.directionToHand(camera.ray(x, y));
        double stretch = ray.length();
        Vec3 direction = ray.times(1 / stretch);
        double clearance = surface.clearance(eye, direction);
        double pixelMm = surface.travel / (stretch * camera.focalPx());
        double cover = Shapes.cover(clearance, pixelMm);
        if (cover > 0) {
            surface.land(eye, direction);
            if (onRing()) {
                shadeMetal();
            } else {
                skin.colour(surface, pixelMm, paint);
                shadeSkin();
            }
            if (raised.isPresent()) {
                paint.scale(raised.get().shade(hand.toTable(new Vec3(surface.x, surface.y, surface.z)), light));
            }
            pixel.mix(paint, cover);
        }
        if (settings.hair && clearance < HAIR_REACH_MM) {
            Vec3 at = eye.plus(direction, surface.travel);
            skin.hair(at.x(), at.y(), pixelMm, Shapes.ease(HAIR_REACH_MM - clearance), pixel);
        }
    }

    private boolean onRing() {
        return ringDigit > 0
                && surface.digitDistance < 2
                && surface.limb.digit == ringDigit
                && Math.abs(surface.station - ringStation) < Limb.RING_HALF_WIDTH_MM;
    }

    private void shadeSkin() {
        Vec3 normal = surface.normal;
        double cleft = 0.5 * Shapes.bump(surface.neighbourDistance, 3.5) * Shapes.ease(1 - surface.digitDistance);
        double sky = (1 - light.lampShare()) * (0.56 + 0.44 * normal.z());
        // Light travels a little under the skin, red the farthest, so it wraps past the terminator.
        double facing = Math.max(0, normal.dot(toLamp) + 0.15) / (toLamp.z() + 0.15);
        double lit = (sky + light.lampShare() * facing) * (1 - cleft) * 0.92;
        double scattered = Math.max(0, 1 - lit);
        paint.scale(lit + 0.1 * scattered, lit + 0.03 * scattered, lit + 0.01 * scattered);
        paint.add(0.05 * light.lampShare() * highlight(normal));
    }

    private void shadeMetal() {
        Vec3 normal = surface.normal;
        double mirroredRoom = 0.5 + 0.35 * Shapes.noise(normal.x() * 3 + 9, normal.y() * 3) + 0.3 * normal.z();
        paint.set(Rgb.coded(settings.ringMetal.colour)).scale(mirroredRoom).add(0.4 * highlight(normal));
    }

    private double highlight(Vec3 normal) {
        double power = Math.max(0, normal.dot(halfway));
        for (int i = 0; i < 5; i++) {
            power *= power;
        }
        return power;
    }
}
