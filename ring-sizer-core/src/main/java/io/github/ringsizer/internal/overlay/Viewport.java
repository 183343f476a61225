package io.github.ringsizer.internal.overlay;

import io.github.ringsizer.card.Card;
import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.internal.math.Line;
import io.github.ringsizer.internal.observation.Band;
import io.github.ringsizer.internal.observation.Section;
import io.github.ringsizer.internal.observe.finger.RingZone;
import io.github.ringsizer.photo.Window;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Draws the stages' results, given in the photo's pixels, on a picture of some window of the photo. */
final class Viewport {
    /** The blank reaches this much beyond the card's corners, in case they are a little off. */
    private static final double BLANK_GROWTH = 1.02;

    private static final double ZONE_OPACITY = 0.35;

    /** The zone's band reaches this many widths to each side, so that it shows beside the sections. */
    private static final double ZONE_REACH_WIDTHS = 0.75;

    /** More sections than one every so many pixels merge into a block. */
    private static final double SECTION_SPACING_PX = 6;

    private final Canvas canvas;
    private final Window window;
    private final Exhibit exhibit;

    private Viewport(Canvas canvas, Window window, Exhibit exhibit) {
        this.canvas = canvas;
        this.window = window;
        this.exhibit = exhibit;
    }

    /** Every picture of the photo or its gradients is drawn through this, so that none can skip blanking the cards. */
    static BufferedImage draw(BufferedImage background, Window window, Exhibit exhibit, Consumer<Viewport> painter) {
        return Canvas.paint(background, canvas -> {
            Viewport view = new Viewport(canvas, window, exhibit);
            for (Card card : exhibit.blanked()) {
                Point centre = Line.centroid(card.corners());
                canvas.fill(
                        view.map(card.corners().stream()
                                .map(corner -> centre.toward(corner, BLANK_GROWTH))
                                .toList()),
                        Ink.GREY,
                        1);
            }
            painter.accept(view);
        });
    }

    void card() {
        if (exhibit.card() != null) {
            List<Point> corners = new ArrayList<>(map(exhibit.card().corners()));
            corners.forEach(corner -> canvas.dot(corner, 7, Ink.GREEN));
            corners.add(corners.get(0));
            canvas.path(corners, Ink.GREEN, 2);
        }
    }

    void landmarks() {
        if (exhibit.skeleton() != null) {
            exhibit.skeleton().hand().landmarks().stream()
                    .filter(Point::isFinite)
                    .forEach(point -> dot(point, 4, Ink.WHITE));
        }
    }

    void contour() {
        if (exhibit.trace() != null) {
            canvas.path(map(exhibit.trace().outline().polygon()), Ink.MAGENTA, 2);
        }
    }

    void axis() {
        RingZone zone = exhibit.zone();
        if (zone != null) {
            List<Point> ends = map(List.of(
                    zone.band().axis().at(zone.web()), zone.band().axis().at(zone.tip())));
            canvas.path(ends, Ink.CYAN, 2);
            ends.forEach(end -> canvas.dot(end, 6, Ink.YELLOW));
        }
    }

    void zone() {
        if (exhibit.zone() != null) {
            Band band = exhibit.zone().band();
            double reach = ZONE_REACH_WIDTHS * band.width();
            Line axis = band.axis();
            canvas.fill(
                    map(List.of(
                            axis.at(band.from(), -reach),
                            axis.at(band.from(), reach),
                            axis.at(band.to(), reach),
                            axis.at(band.to(), -reach))),
                    Ink.YELLOW,
                    ZONE_OPACITY);
        }
    }

    void sections(List<Section> sections, Ink ink) {
        Point last = null;
        for (Section section : sections) {
            Point middle = window.fromPhoto(section.middle());
            if (last == null || last.distanceTo(middle) >= SECTION_SPACING_PX) {
                canvas.path(map(List.of(section.left(), section.right())), ink, 1);
                last = middle;
            }
        }
    }

    void edgePoints(List<Section> sections, Ink ink) {
        for (Section section : sections) {
            dot(section.left(), 2, ink);
            dot(section.right(), 2, ink);
        }
    }

    void dot(Point point, double radius, Ink ink) {
        canvas.dot(window.fromPhoto(point), radius, ink);
    }

    boolean isBlanked(Point point) {
        return exhibit.blanked().stream()
                .map(Card::corners)
                .anyMatch(corners -> IntStream.range(0, 4)
                        .allMatch(i -> Line.through(corners.get(i), corners.get((i + 1) % 4))
                                        .across(point)
                                >= 0));
    }

    private List<Point> map(List<Point> points) {
        return points.stream().map(window::fromPhoto).toList();
    }
}
