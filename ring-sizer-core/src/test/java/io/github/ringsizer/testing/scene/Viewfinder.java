package io.github.ringsizer.testing.scene;

import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.testing.scene.Settings.Framing;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** Aims the camera so that the frame holds what it should. */
final class Viewfinder {
    private final Settings settings;
    private final Layout layout;
    private final List<Vec3> subjects = new ArrayList<>();
    private Vec3 target = new Vec3(0, 110, 0);
    private double distance;

    private Viewfinder(Settings settings, Layout layout) {
        this.settings = settings;
        this.layout = layout;
        Anatomy anatomy = layout.hand.anatomy();
        boolean close = settings.framing == Framing.HAND_FILLS_FRAME;
        for (Digit digit : anatomy.digits.subList(close ? 1 : 0, 5)) {
            subjects.add(layout.hand.toTable(digit.tip(1.5)));
        }
        subjects.add(new Vec3(-30, close ? 45 : -12, 20));
        subjects.add(new Vec3(30, close ? 45 : -12, 20));
        subjects.addAll(layout.cardCorners());
        subjects.addAll(layout.extras);
    }

    static Camera frame(Settings settings, Layout layout) {
        Viewfinder viewfinder = new Viewfinder(settings, layout);
        viewfinder.fit();
        if (settings.framing == Framing.ZONE_OUT) {
            Vec3 zone = layout.hand.toTable(
                    layout.hand.anatomy().digit(Finger.INDEX).zoneCentre());
            viewfinder.pushOut(List.of(zone), 4);
        } else if (settings.framing == Framing.CARD_CORNER_OUT) {
            viewfinder.pushOut(layout.cardCorners(), 8);
        }
        return viewfinder.camera();
    }

    private Camera camera() {
        return Camera.aimedAt(target, distance, settings);
    }

    private void fit() {
        double fieldMm = switch (settings.framing) {
            case HAND_FILLS_FRAME -> 180;
            case CARD_SMALL -> settings.draws.between("field", 950, 1200);
            default -> settings.draws.between("field", 340, 440);
        };
        boolean fixed = !Double.isNaN(settings.distance);
        distance = fixed ? settings.distance : fieldMm * settings.focalLength / Camera.SENSOR_MM;
        distance *= settings.distanceFactor;
        double margin = 0.025 * Math.min(settings.width, settings.height);
        centre();
        for (int step = 0; step < 200 && !fixed && minMargin(subjects) < margin; step++) {
            distance *= 1.02;
            centre();
        }
    }

    private void centre() {
        for (int step = 0; step < 4; step++) {
            Camera camera = camera();
            List<Point> pixels = subjects.stream().map(camera::project).toList();
            DoubleSummaryStatistics xs = pixels.stream().mapToDouble(Point::x).summaryStatistics();
            DoubleSummaryStatistics ys = pixels.stream().mapToDouble(Point::y).summaryStatistics();
            Vec3 middle = camera.onTable((xs.getMin() + xs.getMax()) / 2, (ys.getMin() + ys.getMax()) / 2);
            Vec3 move = middle.minus(target);
            target = target.plus(move, Math.min(0.7, 30 / (move.length() + 1e-9)));
        }
    }

    /** Slides the camera across the hand, away from the points, until one is so far outside the frame. */
    private void pushOut(List<Vec3> points, double millimetres) {
        Vec3 outermost = points.stream()
                .max(Comparator.comparingDouble(point -> Math.abs(point.x())))
                .orElseThrow();
        Vec3 away = new Vec3(-Math.signum(outermost.x()) / 2, 0, 0);
        double pixels = millimetres * camera().focalPx() / distance;
        while (minMargin(points) > -pixels) {
            target = target.plus(away);
        }
    }

    private double minMargin(List<Vec3> points) {
        return points.stream().mapToDouble(camera()::margin).min().orElseThrow();
    }
}
