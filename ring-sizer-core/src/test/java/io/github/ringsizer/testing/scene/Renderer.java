package io.github.ringsizer.testing.scene;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Works out the linear light at every pixel, tile by tile, so that each tile meets only what may show in it. */
final class Renderer {
    private static final int TILE = 16;

    /** Where pixels are finer than this, those away from the fingers and the cards' rims are painted four at a time. */
    private static final double FINE_PIXEL_MM = 0.35;

    private static final double RIM_MM = 9;

    private final Camera camera;
    private final Light light;
    private final Shadows shadows;
    private final Texture table;
    private final List<Slab> slabs;
    private final Optional<RaisedCard> raised;
    private final List<HandPainter> hands;
    private final float[][] planes;
    private final Paint pixel = new Paint();
    private final Paint scratch = new Paint();

    private Renderer(Settings settings, Layout layout, Camera camera) {
        this.camera = camera;
        light = Light.of(settings);
        shadows = new Shadows(camera, light, layout.hands, settings.draws);
        table = settings.table.texture(settings);
        slabs = layout.slabs;
        raised = layout.raised;
        hands = layout.hands.stream()
                .map(hand -> new HandPainter(settings, hand, camera, light, raised))
                .toList();
        planes = new float[3][camera.width() * camera.height()];
    }

    /** The red, green and blue planes, row by row. */
    static float[][] render(Settings settings, Layout layout, Camera camera) {
        Renderer renderer = new Renderer(settings, layout, camera);
        for (int top = 0; top < camera.height(); top += TILE) {
            for (int left = 0; left < camera.width(); left += TILE) {
                renderer.paintTile(left, top);
            }
        }
        return renderer.planes;
    }

    private void paintTile(int left, int top) {
        double middleX = left + TILE / 2.0;
        double middleY = top + TILE / 2.0;
        Vec3 middle = camera.onTable(middleX, middleY);
        double acrossMm = camera.onTable(middleX + 1, middleY).minus(middle).length();
        double downMm = camera.onTable(middleX, middleY + 1).minus(middle).length();
        double pixelMm = Math.max(acrossMm, downMm);
        Slab[] nearSlabs = slabs.stream()
                .filter(slab -> slab.distance(middle.x(), middle.y())
                        < TILE * pixelMm + 4 * slab.size().thickness())
                .toArray(Slab[]::new);
        HandPainter[] nearHands = hands.stream()
                .filter(hand -> hand.prepare(middleX, middleY, TILE * 0.75))
                .toArray(HandPainter[]::new);
        boolean measured = pixelMm > FINE_PIXEL_MM
                || raised.isPresent()
                || Arrays.stream(nearHands).anyMatch(HandPainter::nearsDigit)
                || slabs.stream()
                        .anyMatch(
                                slab -> Math.abs(slab.distance(middle.x(), middle.y())) < RIM_MM + TILE * pixelMm / 2);
        int step = measured ? 1 : 2;
        for (int y = top; y < Math.min(top + TILE, camera.height()); y += step) {
            for (int x = left; x < Math.min(left + TILE, camera.width()); x += step) {
                paintTable(x, y, step * pixelMm, nearSlabs);
                for (HandPainter hand : nearHands) {
                    hand.paintOver(x, y, pixel);
                }
                if (raised.isPresent()) {
                    paintRaised(raised.get(), x, y, nearHands);
                }
                store(x, y, step);
            }
        }
    }

    private void store(int left, int top, int side) {
        for (int y = top; y < Math.min(top + side, camera.height()); y++) {
            for (int x = left; x < Math.min(left + side, camera.width()); x++) {
                planes[0][y * camera.width() + x] = (float) pixel.red;
                planes[1][y * camera.width() + x] = (float) pixel.green;
                planes[2][y * camera.width() + x] = (float) pixel.blue;
            }
        }
    }

    private void paintRaised(RaisedCard card, int x, int y, HandPainter[] nearHands) {
        Vec3 ray = camera.ray(x, y);
        if (card.clearance(camera.position(), ray) > 2) {
            return;
        }
        card.paintOver(camera, ray, scratch, pixel);
        for (HandPainter hand : nearHands) {
            if (hand.showsWithin(ray, card.steps(camera.position(), ray))) {
                hand.paintOver(x, y, pixel);
            }
        }
    }

    private void paintTable(int x, int y, double pixelMm, Slab[] nearSlabs) {
        Vec3 point = camera.onTable(x, y);
        table.colour(point.x(), point.y(), pixelMm, pixel);
        for (Slab slab : nearSlabs) {
            slab.paintOver(point.x(), point.y(), camera.position(), pixelMm, light, scratch, pixel);
        }
        shadows.illuminate(x, y, pixel);
        if (raised.isPresent()) {
            // The hand's own shadow has already taken some of the same light.
            pixel.scale(0.4 + 0.6 * raised.get().shade(point, light));
        }
    }
}
