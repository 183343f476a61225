package io.github.ringsizer.internal.overlay;

import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.internal.solution.ViewsSolution;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** A view along the finger in two panels: the camera positions, and a close-up of the tangent rays. */
public final class ViewsPicture {
    private static final int PANEL = 700;
    private static final double MARGIN = 60;
    private static final double LETTER_HEIGHT = 15;
    private static final int OUTLINE_POINTS = 72;

    /** The close panel shows this many of the finger's widths above its centre. */
    private static final double HEADROOM_WIDTHS = 1.5;

    private static final List<Ink> VIEW_INKS = List.of(Ink.CYAN, Ink.YELLOW, Ink.GREEN, Ink.ORANGE, Ink.BLUE);
    private static final List<LegendEntry> LEGEND = List.of(
            new LegendEntry(Ink.MAGENTA, "finger, drawn round"),
            new LegendEntry(Ink.GREY, "table"),
            new LegendEntry(Ink.RED, "hidden or outvoted ray"));

    private ViewsPicture() {}

    /** Without a solution there is only the caption. */
    public static BufferedImage draw(Optional<ViewsSolution> solution, String headline, String hint) {
        if (solution.isEmpty()) {
            return new Caption(headline, hint, List.of()).under(Canvas.blank(1, 1, canvas -> {}));
        }
        ViewsSolution solved = solution.get();
        double farthest = solved.sightlines().stream()
                .mapToDouble(line -> Math.max(line.cameraHeight(), 2 * Math.abs(line.cameraAside())))
                .max()
                .orElseThrow();
        BufferedImage both = Canvas.blank(2 * PANEL, PANEL, canvas -> {});
        both.getRaster().setRect(0, 0, panel(solved, farthest).getRaster());
        both.getRaster()
                .setRect(
                        PANEL,
                        0,
                        panel(
                                        solved,
                                        solved.heightMm()
                                                + HEADROOM_WIDTHS
                                                        * solved.dimensions()
                                                                .zone()
                                                                .mm())
                                .getRaster());
        return new Caption(headline, hint, LEGEND).under(both);
    }

    private static BufferedImage panel(ViewsSolution solved, double spanMm) {
        double scale = (PANEL - 2 * MARGIN) / spanMm;
        UnaryOperator<Point> drawn = mm -> new Point(PANEL / 2.0 + scale * mm.x(), PANEL - MARGIN - scale * mm.y());
        return Canvas.blank(PANEL, PANEL, canvas -> {
            canvas.line(
                    new Point(MARGIN / 2, PANEL - MARGIN), new Point(PANEL - MARGIN / 2, PANEL - MARGIN), Ink.GREY, 3);
            for (ViewsSolution.Sightline line : solved.sightlines()) {
                Ink ink = VIEW_INKS.get(line.photo() % VIEW_INKS.size());
                Point camera = drawn.apply(new Point(line.cameraAside(), line.cameraHeight()));
                canvas.line(camera, drawn.apply(new Point(line.left(), 0)), line.leftAgrees() ? ink : Ink.RED, 1);
                canvas.line(camera, drawn.apply(new Point(line.right(), 0)), line.rightAgrees() ? ink : Ink.RED, 1);
                canvas.dot(camera, 7, ink);
                canvas.text(
                        String.format(Locale.ROOT, "%d: %.0f cm up", line.photo() + 1, line.cameraHeight() / 10),
                        camera.minus(new Point(MARGIN, LETTER_HEIGHT)),
                        LETTER_HEIGHT,
                        ink);
            }
            double radius = solved.dimensions().zone().mm() / 2;
            canvas.path(
                    IntStream.rangeClosed(0, OUTLINE_POINTS)
                            .mapToDouble(i -> 2 * Math.PI * i / OUTLINE_POINTS)
                            .mapToObj(angle -> drawn.apply(
                                    new Point(radius * Math.cos(angle), solved.heightMm() + radius * Math.sin(angle))))
                            .toList(),
                    Ink.MAGENTA,
                    2);
        });
    }
}
