package io.github.ringsizer.testing.scene;

import io.github.ringsizer.geometry.Point;
import java.awt.Rectangle;

/** A scene's photo as a phone or an app saved it. */
public final class SavedPhoto {
    private final RenderedScene scene;
    private final byte[] jpeg;
    private final Point corner;
    private final double scale;
    private final boolean exif;

    /** @param place where the whole of the scene's picture lies in the saved one */
    SavedPhoto(RenderedScene scene, byte[] jpeg, Rectangle place, boolean exif) {
        this.scene = scene;
        this.jpeg = jpeg;
        this.corner = new Point(place.x, place.y);
        this.scale = place.getWidth() / scene.frame().width;
        this.exif = exif;
    }

    static SavedPhoto untouched(RenderedScene scene) {
        return new SavedPhoto(scene, scene.jpeg(), scene.frame(), scene.hasExif());
    }

    /** The truth. Its positions are those of the picture before it was saved. */
    public RenderedScene scene() {
        return scene;
    }

    public byte[] jpeg() {
        return jpeg.clone();
    }

    public boolean hasExif() {
        return exif;
    }

    /** Where a position in the scene's picture lies in the saved one. */
    public Point locate(Point inScene) {
        return inScene.times(scale).plus(corner).plus(new Point(scale - 1, scale - 1).times(0.5));
    }
}
