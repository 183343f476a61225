package io.github.ringsizer.internal.overlay;

import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.internal.observation.RingSighting;
import io.github.ringsizer.photo.Patch;
import io.github.ringsizer.photo.Window;
import java.awt.Rectangle;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.stream.IntStream;

/** The whole photo with the card and any loose rings. A ring on the card shows through the blank, but its hole does not. */
public final class RingOverlay {
    /** The band lies between these multiples of its waist, also where it is seen from aside. */
    private static final double INNER_SHARE = 0.9;

    private static final double OUTER_SHARE = 1.33;

    /** Samples along the waist between two of its places, so that it is drawn round. */
    private static final int STEPS = 6;

    private static final List<LegendEntry> LEGEND =
            List.of(new LegendEntry(Ink.GREEN, "card"), new LegendEntry(Ink.MAGENTA, "the hole, halfway up the band"));

    private RingOverlay() {}

    public static BufferedImage draw(Exhibit exhibit, List<RingSighting> rings, String headline, String hint) {
        if (exhibit.photo() == null) {
            return Overlay.draw(exhibit, headline, hint);
        }
        Patch patch = exhibit.photo().overview(Overlay.LONG_SIDE);
        BufferedImage photo = patch.toImage();
        BufferedImage picture = Viewport.draw(patch.toImage(), patch.window(), exhibit, Viewport::card);
        for (RingSighting ring : rings) {
            Path2D band = new Path2D.Double(Path2D.WIND_EVEN_ODD);
            for (double share : List.of(INNER_SHARE, OUTER_SHARE)) {
                List<Point> loop = loop(ring, patch.window(), share);
                band.moveTo(loop.get(0).x(), loop.get(0).y());
                loop.forEach(point -> band.lineTo(point.x(), point.y()));
            }
            Rectangle box = band.getBounds().intersection(photo.getRaster().getBounds());
            for (int y = box.y; y < box.getMaxY(); y++) {
                for (int x = box.x; x < box.getMaxX(); x++) {
                    picture.setRGB(x, y, (band.contains(x, y) ? photo : picture).getRGB(x, y));
                }
            }
        }
        Canvas.paint(
                picture, canvas -> rings.forEach(ring -> canvas.path(loop(ring, patch.window(), 1), Ink.MAGENTA, 2)));
        return new Caption(headline, hint, LEGEND).under(picture);
    }

    /** The waist as a closed path, scaled about its centre. */
    private static List<Point> loop(RingSighting ring, Window window, double share) {
        Point centre = window.fromPhoto(ring.centre());
        List<Point> spokes = ring.pixels().stream()
                .map(pixel -> window.fromPhoto(pixel).minus(centre))
                .toList();
        return IntStream.rangeClosed(0, STEPS * spokes.size())
                .mapToObj(i -> {
                    Point from = spokes.get(i / STEPS % spokes.size());
                    Point to = spokes.get((i / STEPS + 1) % spokes.size());
                    double along = (double) (i % STEPS) / STEPS;
                    return centre.plus(from.toward(to, along)
                            .unit()
                            .times(share * (from.length() + along * (to.length() - from.length()))));
                })
                .toList();
    }
}
