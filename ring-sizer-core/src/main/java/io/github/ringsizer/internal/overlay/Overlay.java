package io.github.ringsizer.internal.overlay;

import io.github.ringsizer.photo.Patch;
import java.awt.image.BufferedImage;
import java.util.List;

/** The whole photo with everything that was found. */
public final class Overlay {
    /** Large enough to judge an edge, and small enough to send to a phone. */
    static final int LONG_SIDE = 1600;

    private static final List<LegendEntry> LEGEND = List.of(
            new LegendEntry(Ink.GREEN, "card"),
            new LegendEntry(Ink.MAGENTA, "contour"),
            new LegendEntry(Ink.CYAN, "axis"),
            new LegendEntry(Ink.YELLOW, "ring zone"),
            new LegendEntry(Ink.ORANGE, "sections"),
            new LegendEntry(Ink.BLUE, "edges"));

    private Overlay() {}

    public static BufferedImage draw(Exhibit exhibit, String headline, String hint) {
        if (exhibit.photo() == null) {
            return new Caption(headline, hint, List.of()).under(Canvas.blank(1, 1, canvas -> {}));
        }
        Patch patch = exhibit.photo().overview(LONG_SIDE);
        return new Caption(headline, hint, LEGEND)
                .under(Viewport.draw(patch.toImage(), patch.window(), exhibit, view -> {
                    view.card();
                    if (exhibit.zone() == null) {
                        view.landmarks();
                    }
                    view.zone();
                    view.contour();
                    view.axis();
                    if (exhibit.silhouette() != null) {
                        view.sections(exhibit.silhouette().sections(), Ink.ORANGE);
                        view.edgePoints(exhibit.silhouette().sections(), Ink.BLUE);
                    }
                }));
    }
}
