package io.github.ringsizer.testing.scene;

import java.util.Locale;

/** The forms in which phones and apps save a photo. */
public enum Saved {
    /** A free, off-centre crop that keeps the focal length. */
    CROP,
    /** The same crop, which also keeps the first size in its EXIF. */
    CROP_OLD_SIZE,
    /** The same crop, which keeps the focal length and the whole picture's thumbnail. */
    CROP_OLD_THUMBNAIL,
    /** The same crop, with no EXIF. */
    CROP_STRIPPED,
    /** An off-centre crop of 4:3 that keeps the focal length. */
    CROP_LOCKED,
    /** 1170 by 2532, with plain black or white bars and no EXIF. */
    SCREENSHOT,
    /** The same, with a status bar and a toolbar. */
    SCREENSHOT_GLYPHS,
    /** 2x digital zoom as Samsung tags it: the 35 mm equivalent leaves the zoom out. */
    ZOOM_SAMSUNG,
    /** 2x digital zoom as Apple tags it: the 35 mm equivalent includes the zoom. */
    ZOOM_APPLE,
    /** Samsung's tags, with no make. */
    ZOOM_APART_NO_MAKE,
    /** Apple's tags, with no make. */
    ZOOM_INCLUDED_NO_MAKE,
    /** A 69 mm lens, whose zoom ratio of 3 only compares it with the main camera. */
    TELEPHOTO,
    /** A false 177 mm beside a real focal length of 3.99 mm. */
    FALSE_FOCAL,
    /** A false 177 mm and nothing else. */
    FALSE_FOCAL_ALONE;

    /** Renders a scene through the lens that this form implies, and saves it. */
    public SavedPhoto of(Scene scene) {
        return of(withLens(scene).render());
    }

    /**
     * Saves a picture that is already rendered. Crops need both a hand and a card.
     *
     * @throws IllegalArgumentException for a zoom that was not rendered at 48 mm, or a telephoto not at 69 mm
     */
    public SavedPhoto of(RenderedScene scene) {
        Exif kept = Exif.empty().focalLength35mm(scene.focalLength35mm());
        Exif apart = Exif.empty().focalLength35mm(24).focalLength(6.3).digitalZoom(2);
        Exif included = Exif.empty().focalLength35mm(48).focalLength(6.86).digitalZoom(2);
        Exif wrong = Exif.empty().focalLength35mm(177);
        return switch (this) {
            case CROP -> crop(scene, kept);
            case CROP_OLD_SIZE -> crop(scene, kept.size(scene.frame().width, scene.frame().height));
            case CROP_OLD_THUMBNAIL -> crop(scene, kept.thumbnailOf(scene.image()));
            case CROP_STRIPPED -> Gallery.stripped(scene, Gallery.freeCrop(scene));
            case CROP_LOCKED -> Gallery.cropped(scene, Gallery.lockedCrop(scene), kept);
            case SCREENSHOT -> Gallery.screenshot(scene, false);
            case SCREENSHOT_GLYPHS -> Gallery.screenshot(scene, true);
            case ZOOM_SAMSUNG -> tagged(takenAt(48, scene), apart.make("samsung"));
            case ZOOM_APPLE -> tagged(takenAt(48, scene), included.make("Apple"));
            case ZOOM_APART_NO_MAKE -> tagged(takenAt(48, scene), apart);
            case ZOOM_INCLUDED_NO_MAKE -> tagged(takenAt(48, scene), included);
            case TELEPHOTO ->
                tagged(takenAt(69, scene), kept.make("samsung").focalLength(7.9).digitalZoom(3));
            case FALSE_FOCAL -> tagged(scene, wrong.focalLength(3.99));
            case FALSE_FOCAL_ALONE -> tagged(scene, wrong);
        };
    }

    /** The name as it appears in file names, such as {@code crop-old-size}. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private Scene withLens(Scene scene) {
        return switch (this) {
            // Enlarging the sensor's middle also enlarges the lens's blur.
            case ZOOM_SAMSUNG, ZOOM_APPLE, ZOOM_APART_NO_MAKE, ZOOM_INCLUDED_NO_MAKE ->
                scene.focalLength(48).defocus(1.5);
            case TELEPHOTO -> scene.focalLength(69);
            case FALSE_FOCAL, FALSE_FOCAL_ALONE -> scene.focalLength(28);
            default -> scene;
        };
    }

    private RenderedScene takenAt(int millimetres, RenderedScene scene) {
        if (scene.focalLength35mm() != millimetres) {
            throw new IllegalArgumentException(this + " needs a scene rendered at " + millimetres + " mm");
        }
        return scene;
    }

    private static SavedPhoto crop(RenderedScene scene, Exif tags) {
        return Gallery.cropped(scene, Gallery.freeCrop(scene), tags);
    }

    private static SavedPhoto tagged(RenderedScene scene, Exif tags) {
        return new SavedPhoto(scene, tags.into(scene.jpeg()), scene.frame(), true);
    }
}
