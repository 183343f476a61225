package io.github.ringsizer.internal.camera;

import io.github.ringsizer.geometry.Point;

/** An upright rectangle of a photo, in pixels. It may reach beyond the photo. */
public record Area(Point centre, double width, double height) {
    public static Area whole(int width, int height) {
        return new Area(new Point((width - 1) / 2.0, (height - 1) / 2.0), width, height);
    }

    public boolean contains(Point point) {
        return Math.abs(point.x() - centre.x()) <= width / 2 && Math.abs(point.y() - centre.y()) <= height / 2;
    }

    public double longSide() {
        return Math.max(width, height);
    }

    public double shortSide() {
        return Math.min(width, height);
    }

    double aspect() {
        return longSide() / shortSide();
    }

    /** Rotated by 90 degrees about its centre. */
    public Area turned() {
        return new Area(centre, /* width= */ height, /* height= */ width);
    }
}
