package io.github.ringsizer.internal.overlay;

import io.github.ringsizer.edge.EdgeRegion;
import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.internal.math.Line;
import io.github.ringsizer.internal.math.Stats;
import io.github.ringsizer.internal.observation.Section;
import io.github.ringsizer.internal.observe.finger.RingZone;
import io.github.ringsizer.internal.observe.width.RefinedEdges;
import io.github.ringsizer.internal.observe.width.gradient.Sobel;
import io.github.ringsizer.photo.Patch;
import io.github.ringsizer.photo.Photo;
import io.github.ringsizer.photo.Window;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Twelve pictures that follow the width from the finger's axis to the rows that gave it. */
public final class StagePictures {
    private static final List<String> NAMES = List.of(
            "01_axis",
            "02_zone",
            "03_region",
            "04_gradient_left_to_right",
            "05_gradient_right_to_left",
            "06_gradient_magnitude",
            "07_candidates",
            "08_chosen_edges",
            "09_subpixel_edges",
            "10_widths",
            "11_width_distribution",
            "12_outliers");

    private static final int SIDE = 900;

    /** The finger's picture shows this much more than web to tip. */
    private static final double FINGER_MARGIN = 1.5;

    /** The gradient that shows as white. A square root keeps faint edges visible below it. */
    private static final double WHITE_GRADIENT = 400;

    private final Exhibit exhibit;
    private final Photo photo;
    private final RingZone zone;
    private final RefinedEdges refined;
    private final Patch region;
    private final int zoom;
    private final Window zoomed;
    private final Sobel sobel = new Sobel(Sobel.DEFAULT_KERNEL_SIZE);

    private StagePictures(Exhibit exhibit, Photo photo, RingZone zone, RefinedEdges refined) {
        this.exhibit = exhibit;
        this.photo = photo;
        this.zone = zone;
        this.refined = refined;
        region = refined.region().patch();
        Window window = region.window();
        zoom = Math.max(1, Math.round((float) SIDE / window.columns()));
        double corner = 0.5 / zoom - 0.5;
        zoomed = new Window(
                window.toPhoto(corner, corner),
                window.columnStep().times(1.0 / zoom),
                window.rowStep().times(1.0 / zoom),
                zoom * window.columns(),
                zoom * window.rows());
    }

    public static Map<String, BufferedImage> draw(Exhibit exhibit) {
        List<BufferedImage> pictures = exhibit.photo() == null || exhibit.zone() == null || exhibit.refined() == null
                ? NAMES.stream().map(StagePictures::notReached).toList()
                : new StagePictures(exhibit, exhibit.photo(), exhibit.zone(), exhibit.refined()).all();
        Map<String, BufferedImage> named = new LinkedHashMap<>();
        IntStream.range(0, NAMES.size()).forEach(i -> named.put(NAMES.get(i), pictures.get(i)));
        return Collections.unmodifiableMap(named);
    }

    private static BufferedImage notReached(String name) {
        return caption(name.replace('_', ' '), "This stage was not reached; the overlay says why.")
                .under(Canvas.blank(1, 1, canvas -> {}));
    }

    private List<BufferedImage> all() {
        return Stream.of(placement(), search(), widths()).flatMap(List::stream).toList();
    }

    private List<BufferedImage> placement() {
        return List.of(
                caption(
                                "1. Axis",
                                "It runs from the web to the tip.",
                                new LegendEntry(Ink.WHITE, "landmarks"),
                                new LegendEntry(Ink.MAGENTA, "contour"),
                                new LegendEntry(Ink.CYAN, "axis"),
                                new LegendEntry(Ink.YELLOW, "web and tip"))
                        .under(onFinger(view -> {
                            view.contour();
                            view.axis();
                            view.landmarks();
                        })),
                caption(
                                "2. Ring zone",
                                "From 15% to 25% of the way from the web to the tip.",
                                new LegendEntry(Ink.YELLOW, "ring zone"))
                        .under(onFinger(view -> {
                            view.zone();
                            view.axis();
                        })),
                caption(
                                "3. Region",
                                "The zone with some context, turned so that the finger points up.",
                                new LegendEntry(Ink.MAGENTA, "contour"))
                        .under(onRegion(Viewport::contour)));
    }

    private List<BufferedImage> search() {
        return List.of(
                caption("4. Gradient, left to right", "Bright where the picture gets lighter toward the right.")
                        .under(gradient(g -> Stats.mean(g))),
                caption("5. Gradient, right to left", "Bright where the picture gets lighter toward the left.")
                        .under(gradient(g -> -Stats.mean(g))),
                caption("6. Gradient magnitude", "Bright where brightness or colour changes, either way.")
                        .under(gradient(Sobel::magnitude)),
                caption(
                                "7. Candidates",
                                "Peaks of the gradient on each row. Only those near the contour can be chosen.",
                                new LegendEntry(Ink.GREEN, "near the contour"),
                                new LegendEntry(Ink.GREY, "elsewhere"))
                        .under(onRegion(this::candidates)));
    }

    private List<BufferedImage> widths() {
        List<Section> found = refined.silhouetteOf(refined.found()).sections();
        List<Section> kept = refined.silhouetteOf(refined.kept()).sections();
        List<Section> dropped =
                found.stream().filter(section -> !kept.contains(section)).toList();
        double[] widths = refined.silhouetteOf(refined.kept()).widths();
        String summary = widths.length == 0
                ? "No row gave a width."
                : String.format(
                        Locale.ROOT,
                        "Median %.1f px, mean %.1f px, deviation %.2f px, over %d rows.",
                        Stats.median(widths),
                        Stats.mean(widths),
                        Stats.deviation(widths),
                        widths.length);
        return List.of(
                caption(
                                "8. Chosen edges",
                                "The strongest edge near each side, to the nearest sample.",
                                new LegendEntry(Ink.BLUE, "edges"))
                        .under(onRegion(view -> view.edgePoints(
                                found.stream().map(this::rounded).toList(), Ink.BLUE))),
                caption(
                                "9. Sub-pixel edges",
                                "A parabola through three samples moves each edge by up to half a sample.",
                                new LegendEntry(Ink.BLUE, "edges"))
                        .under(onRegion(view -> view.edgePoints(found, Ink.BLUE))),
                caption(
                                "10. Widths",
                                "One width for each row that is kept.",
                                new LegendEntry(Ink.ORANGE, "sections"),
                                new LegendEntry(Ink.BLUE, "edges"))
                        .under(onRegion(view -> {
                            view.sections(kept, Ink.ORANGE);
                            view.edgePoints(kept, Ink.BLUE);
                        })),
                caption(
                                "11. Distribution of the widths",
                                summary,
                                new LegendEntry(Ink.ORANGE, "rows"),
                                new LegendEntry(Ink.CYAN, "median"))
                        .under(Histogram.draw(widths)),
                caption(
                                "12. Outliers",
                                String.format(
                                        Locale.ROOT,
                                        "%d of %d rows lie over 3 MAD from the median. Edge quality %.2f.",
                                        dropped.size(),
                                        found.size(),
                                        refined.quality()),
                                new LegendEntry(Ink.GREEN, "kept"),
                                new LegendEntry(Ink.RED, "dropped"))
                        .under(onRegion(view -> {
                            view.edgePoints(kept, Ink.GREEN);
                            view.sections(dropped, Ink.RED);
                        })));
    }

    private static Caption caption(String title, String sentence, LegendEntry... legend) {
        return new Caption(title, sentence, List.of(legend));
    }

    private BufferedImage onFinger(Consumer<Viewport> painter) {
        Line axis = zone.band().axis();
        double step = FINGER_MARGIN * (zone.tip() - zone.web()) / SIDE;
        Window window = Window.around(axis.at((zone.web() + zone.tip()) / 2), axis.direction(), step, SIDE, SIDE);
        return Viewport.draw(photo.sample(window).toImage(), window, exhibit, painter);
    }

    private BufferedImage onRegion(Consumer<Viewport> painter) {
        return Viewport.draw(photo.sample(zoomed).toImage(), zoomed, exhibit, painter);
    }

    private BufferedImage gradient(ToDoubleFunction<double[]> value) {
        BufferedImage image = new BufferedImage(zoomed.columns(), zoomed.rows(), BufferedImage.TYPE_3BYTE_BGR);
        int[] block = new int[3 * zoom * zoom];
        for (int row = 0; row < region.window().rows(); row++) {
            for (int column = 0; column < region.window().columns(); column++) {
                double share = Stats.ramp(value.applyAsDouble(sobel.at(region, column, row)), 0, WHITE_GRADIENT);
                Arrays.fill(block, (int) (255 * Math.sqrt(share)));
                image.getRaster().setPixels(zoom * column, zoom * row, zoom, zoom, block);
            }
        }
        return Viewport.draw(image, zoomed, exhibit, view -> {});
    }

    private void candidates(Viewport view) {
        for (EdgeRegion.Row row : refined.region().rows()) {
            double[] magnitudes = new double[region.window().columns()];
            Arrays.setAll(magnitudes, column -> Sobel.magnitude(sobel.at(region, column, row.row())));
            for (int i = 1; i < magnitudes.length - 1; i++) {
                Point point = region.window().toPhoto(i, row.row());
                boolean isPeak = magnitudes[i]
                        >= Math.max(Sobel.DEFAULT_THRESHOLD, Math.max(magnitudes[i - 1], magnitudes[i + 1]));
                if (isPeak && !view.isBlanked(point)) {
                    boolean near = Math.min(Math.abs(i - row.left()), Math.abs(i - row.right()))
                            <= refined.region().searchRadius();
                    view.dot(point, near ? 2 : 1.2, near ? Ink.GREEN : Ink.GREY);
                }
            }
        }
    }

    private Section rounded(Section section) {
        UnaryOperator<Point> round = point -> {
            Point sample = region.window().fromPhoto(point);
            return region.window().toPhoto(Math.rint(sample.x()), sample.y());
        };
        return new Section(round.apply(section.left()), round.apply(section.right()));
    }
}
