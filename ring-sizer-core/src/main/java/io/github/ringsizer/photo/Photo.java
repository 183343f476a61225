package io.github.ringsizer.photo;

import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.internal.camera.Tagged;
import io.github.ringsizer.internal.math.Require;
import io.github.ringsizer.internal.observe.decode.frame.Frames;
import io.github.ringsizer.internal.observe.decode.pixels.Pyramid;
import io.github.ringsizer.internal.observe.decode.pixels.StoredImage;
import java.util.OptionalDouble;

/**
 * An upright photo. All coordinates are in its full-size pixels after EXIF orientation, though a large photo is held
 * at a reduced size. It is immutable heap data, safe to share between threads.
 */
@SuppressWarnings("exports") // The superclass has no members that a user can see.
public final class Photo extends Tagged {

    private final PhotoSource source;
    private final StoredImage stored;
    private final Pyramid pyramid;

    Photo(PhotoSource source, StoredImage stored) {
        super(Frames.tagsOf(stored));
        this.source = source;
        this.stored = stored;
        this.pyramid = new Pyramid(stored.pixels());
    }

    /** {@return the very object that this was read from, by which a plug-in can tell one of several views from another} */
    public PhotoSource source() {
        return source;
    }

    /** {@return the upright width in pixels} */
    public int width() {
        return stored.uprightWidth();
    }

    /** {@return the upright height in pixels} */
    public int height() {
        return stored.uprightHeight();
    }

    /** {@return the 35 mm equivalent focal length in millimetres, as the file states it; the sizer also checks it} */
    public OptionalDouble focalLength35mm() {
        return stored.exif().lens().focalLength35mm();
    }

    /** {@return the spacing of the pixels held, in the photo's pixels: sampling more finely shows nothing new} */
    public double finestStep() {
        return stored.reduction();
    }

    /**
     * {@return whether {@code point} lies within the frame}
     *
     * @param point a point in the photo's pixels
     */
    public boolean contains(Point point) {
        return point.x() >= -0.5 && point.y() >= -0.5 && point.x() <= width() - 0.5 && point.y() <= height() - 0.5;
    }

    /**
     * {@return the colours under {@code window}; beyond the frame, the nearest border pixel repeats}
     *
     * @param window where to sample
     */
    public Patch sample(Window window) {
        Point origin = stored.toStored(window.origin());
        Point columnStep = stored.toStored(window.toPhoto(1, 0)).minus(origin);
        Point rowStep = stored.toStored(window.toPhoto(0, 1)).minus(origin);
        return new Patch(window, pyramid.sample(origin, columnStep, rowStep, window.columns(), window.rows()));
    }

    /**
     * {@return the whole photo, scaled so that its longer side has {@code longSide} samples}
     *
     * @param longSide the size of the result
     */
    public Patch overview(int longSide) {
        double step = Math.max(width(), height()) / Require.positive("longSide", longSide);
        Point centre = new Point((width() - 1) / 2.0, (height() - 1) / 2.0);
        int columns = (int) Math.max(1, Math.round(width() / step));
        int rows = (int) Math.max(1, Math.round(height() / step));
        return sample(Window.around(centre, new Point(0, -1), step, columns, rows));
    }
}
