package io.github.ringsizer.testing.scene;

import io.github.ringsizer.geometry.Point;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;

/** What a phone's gallery does to a picture: crops it, or shows it on the screen. */
final class Gallery {
    private static final int SCREEN_WIDTH = 1170;
    private static final int SCREEN_HEIGHT = 2532;
    private static final double CROP_MARGIN_MM = 14;

    private Gallery() {}

    static SavedPhoto cropped(RenderedScene scene, Rectangle crop, Exif tags) {
        return new SavedPhoto(scene, tags.into(cut(scene, crop)), placeIn(crop, scene), true);
    }

    static SavedPhoto stripped(RenderedScene scene, Rectangle crop) {
        return new SavedPhoto(scene, cut(scene, crop), placeIn(crop, scene), false);
    }

    /** Keeps the hand and the card, and cuts much more from one side than from the other. */
    static Rectangle freeCrop(RenderedScene scene) {
        Rectangle frame = scene.frame();
        Rectangle kept = subject(scene);
        Draws draws = scene.draws().part("crop");
        int left = (int) (kept.x * cutShare(draws, "x", true));
        int right = (int) ((frame.width - kept.getMaxX()) * cutShare(draws, "x", false));
        int top = (int) (kept.y * cutShare(draws, "y", true));
        int bottom = (int) ((frame.height - kept.getMaxY()) * cutShare(draws, "y", false));
        return new Rectangle(left, top, frame.width - left - right, frame.height - top - bottom);
    }

    /** Keeps the hand and the card in a crop of 4:3, which stands as the picture does. */
    static Rectangle lockedCrop(RenderedScene scene) {
        Rectangle frame = scene.frame();
        Rectangle kept = subject(scene);
        Draws draws = scene.draws().part("locked crop");
        int across = frame.width > frame.height ? 4 : 3;
        int down = 7 - across;
        int most = Math.min(frame.width / across, frame.height / down);
        double least = Math.max(kept.getWidth() / across, kept.getHeight() / down);
        int unit = Math.min(most, (int) Math.ceil(least + (most - least) * draws.between("size", 0, 0.4)));
        int x = slide(kept.x, kept.width, unit * across, frame.width, cutShare(draws, "x", true));
        int y = slide(kept.y, kept.height, unit * down, frame.height, cutShare(draws, "y", true));
        return new Rectangle(x, y, unit * across, unit * down);
    }

    static SavedPhoto screenshot(RenderedScene scene, boolean glyphs) {
        Rectangle frame = scene.frame();
        double scale = Math.min(SCREEN_WIDTH / frame.getWidth(), SCREEN_HEIGHT / frame.getHeight());
        int width = (int) Math.round(frame.width * scale);
        int height = (int) Math.round(frame.height * scale);
        Rectangle place = new Rectangle((SCREEN_WIDTH - width) / 2, (SCREEN_HEIGHT - height) / 2, width, height);
        boolean dark = scene.draws().chance("dark bars", 0.5);
        BufferedImage screen = new BufferedImage(SCREEN_WIDTH, SCREEN_HEIGHT, BufferedImage.TYPE_3BYTE_BGR);
        Graphics2D pen = screen.createGraphics();
        pen.setColor(dark ? Color.BLACK : Color.WHITE);
        pen.fillRect(0, 0, SCREEN_WIDTH, SCREEN_HEIGHT);
        pen.drawImage(shrunk(scene.image(), width, height), place.x, place.y, null);
        if (glyphs) {
            drawGlyphs(pen, dark ? Color.WHITE : Color.BLACK);
        }
        pen.dispose();
        return new SavedPhoto(scene, Jpeg.encode(screen), place, false);
    }

    static BufferedImage shrunk(BufferedImage picture, int width, int height) {
        // Bilinear sampling skips pixels when it shrinks by more than half.
        BufferedImage source = picture.getWidth() > 2 * width ? shrunk(picture, 2 * width, 2 * height) : picture;
        BufferedImage small = new BufferedImage(width, height, BufferedImage.TYPE_3BYTE_BGR);
        Graphics2D pen = small.createGraphics();
        pen.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        pen.drawImage(source, 0, 0, width, height, null);
        pen.dispose();
        return small;
    }

    /** A clock, signal bars, a battery, a back arrow, tools and the home bar. Shapes need no installed font. */
    private static void drawGlyphs(Graphics2D pen, Color ink) {
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        pen.setStroke(new BasicStroke(5));
        pen.setColor(ink);
        for (int i = 0; i < 4; i++) {
            pen.drawRoundRect(100 + 30 * i + i / 2 * 12, 56, 19, 34, 16, 16);
            pen.fillRect(890 + 15 * i, 80 - 8 * i, 10, 12 + 8 * i);
        }
        pen.fillArc(965, 56, 60, 72, 45, 90);
        pen.fillRoundRect(1040, 58, 72, 34, 14, 14);
        pen.fillRoundRect(385, 2492, 400, 15, 15, 15);
        pen.setColor(new Color(0x0A84FF));
        pen.drawPolyline(new int[] {70, 40, 70}, new int[] {180, 210, 240}, 3);
        for (int i = 0; i < 4; i++) {
            pen.drawRoundRect(60 + 330 * i, 2320, 60, 66, 20 + 40 * (i % 2), 20 + 40 * (i % 2));
        }
    }

    private static byte[] cut(RenderedScene scene, Rectangle crop) {
        return Jpeg.encode(scene.image().getSubimage(crop.x, crop.y, crop.width, crop.height));
    }

    private static Rectangle placeIn(Rectangle crop, RenderedScene scene) {
        return new Rectangle(-crop.x, -crop.y, scene.frame().width, scene.frame().height);
    }

    private static double cutShare(Draws draws, String axis, boolean start) {
        boolean deep = draws.chance("side " + axis, 0.5) == start;
        return deep ? draws.between("deep " + axis, 0.7, 1) : draws.between("shallow " + axis, 0, 0.4);
    }

    /** Where a window starts that holds a stretch and stays in the frame, by a share of its freedom. */
    private static int slide(int start, int length, int window, int frame, double share) {
        int least = Math.max(0, start + length - window);
        return least + (int) (share * (Math.min(start, frame - window) - least));
    }

    private static Rectangle subject(RenderedScene scene) {
        List<Point> points = new ArrayList<>(scene.hand().landmarks());
        points.addAll(scene.cardCorners());
        Rectangle box = new Rectangle(-1, -1);
        points.forEach(point -> box.add((int) point.x(), (int) point.y()));
        int margin = (int) Math.ceil(CROP_MARGIN_MM * scene.focalLengthPx() / scene.distanceMm());
        box.grow(margin, margin);
        return box.intersection(scene.frame());
    }
}
