package io.github.ringsizer.internal.observe.width;

import io.github.ringsizer.edge.EdgeRegion;
import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.internal.math.Line;
import io.github.ringsizer.internal.observation.Band;
import io.github.ringsizer.internal.observation.Section;
import io.github.ringsizer.internal.observe.finger.trace.Trace;
import io.github.ringsizer.photo.Photo;
import io.github.ringsizer.photo.Window;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Cuts out the region that an edge refiner works on. */
public final class Regions {
    /** A sample is then 0.15 mm. Finer sampling spreads an edge's gradient over more samples and adds nothing. */
    private static final double MAX_SAMPLES_PER_WIDTH = 128;

    /** The region is this many widths across, and has this many of context above and below the zone. */
    private static final double SPAN_WIDTHS = 1.8;

    private static final double CONTEXT_WIDTHS = 0.15;

    /** 10 pixels at 185 pixels a centimetre, on a finger of 18 mm. */
    private static final double SEARCH_WIDTHS = 0.03;

    private static final double MIN_SEARCH_SAMPLES = 2;

    /** Without a mask only the landmarks say where the sides are, to about this many widths. */
    private static final double UNGUIDED_SEARCH_WIDTHS = 0.25;

    private Regions() {}

    public static EdgeRegion around(Photo photo, Band band, @Nullable Trace trace) {
        Line axis = band.axis();
        double step = Math.max(photo.finestStep(), band.width() / MAX_SAMPLES_PER_WIDTH);
        int zoneRows = (int) Math.ceil((band.to() - band.from()) / step);
        int context = (int) Math.ceil(CONTEXT_WIDTHS * band.width() / step);
        Point centre = trace == null
                ? band.centre()
                : axis.at(
                        axis.along(band.centre()),
                        axis.across(trace.sectionAt(band.centre()).middle()));
        Window window = Window.around(
                centre,
                axis.direction(),
                step,
                (int) Math.ceil(SPAN_WIDTHS * band.width() / step),
                zoneRows + 2 * context);
        List<Point> contour = trace == null ? List.of() : trace.outline().polygon();
        List<EdgeRegion.Row> rows = new ArrayList<>();
        for (int row = context; row < context + zoneRows; row++) {
            double along = axis.along(window.toPhoto(0, row));
            Optional<Section> expected = trace == null
                    ? Optional.of(new Section(axis.at(along, -band.width() / 2), axis.at(along, band.width() / 2)))
                    : Section.through(contour, axis, along);
            if (expected.isPresent()) {
                rows.add(new EdgeRegion.Row(
                        row,
                        window.fromPhoto(expected.get().left()).x(),
                        window.fromPhoto(expected.get().right()).x()));
            }
        }
        double radius = (trace == null ? UNGUIDED_SEARCH_WIDTHS : SEARCH_WIDTHS) * band.width();
        return EdgeRegion.of(photo.sample(window), rows, Math.max(MIN_SEARCH_SAMPLES, radius / step));
    }
}
