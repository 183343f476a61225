package io.github.ringsizer.internal.observe.finger.trace;

import io.github.ringsizer.edge.Mask;
import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.internal.math.Stats;
import io.github.ringsizer.internal.observation.Band;
import io.github.ringsizer.internal.observation.Outline;
import io.github.ringsizer.internal.observation.Section;
import io.github.ringsizer.internal.observation.Skeleton;
import io.github.ringsizer.internal.observe.finger.trace.EdgeMaps.Layer;
import io.github.ringsizer.photo.Photo;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the edge network, or a plug-in's mask, shows of one finger along its strip. */
public final class Trace {
    /** A side whose place has a larger standard deviation, in columns (0.8 mm), is guessed from the finger's shape. */
    private static final double GUESSED_SIDE_COLUMNS = 2.5;

    /** A finger that is folded at the middle knuckle, or covered, shows less than this many widths beyond its web. */
    private static final double MIN_LENGTH_WIDTHS = 1.7;

    /** A web is round, so even one in plain view marks the finger's start only to this many widths, 1 mm. */
    private static final double MIN_WEB_ERROR_WIDTHS = 0.06;

    /** A path may follow the outer rim of a smear, so blur is read this far inside it, 1.7 mm. */
    private static final double BLUR_INSET_COLUMNS = 5;

    private final Strip strip;
    private final EdgeMaps maps;
    private final Optional<Mask> supplied;
    private final Web web;
    private final double endRow;
    private final SidePath left;
    private final SidePath right;

    Trace(Photo photo, Skeleton hand, Finger finger, Strip strip, EdgeMaps maps, Optional<Mask> supplied) {
        this.strip = strip;
        this.maps = maps;
        this.supplied = supplied;
        supplied.ifPresent(mask -> MaskMaps.overwrite(maps, strip, mask));
        web = Web.find(maps, strip, hand, finger);
        int first = Math.min((int) web.row() + 1, Strip.ROWS - 1);
        // The chances that the finger reaches each row add up to its expected length.
        endRow = first
                - 0.5
                + IntStream.range(first, Strip.ROWS)
                        .mapToDouble(row -> maps.highestChance(Layer.FINGER, row))
                        .sum();
        int last = Math.max(first, (int) (endRow - 0.5));
        left = new SidePath(maps, Side.LEFT, first, last);
        right = new SidePath(maps, Side.RIGHT, first, last);
        if (supplied.isEmpty()) {
            DarkLine.resolve(photo, strip, left, right);
        }
    }

    /** The spacing of a plug-in's mask, if the outline is that mask's. */
    public OptionalDouble suppliedStepPx() {
        return supplied.stream()
                .map(Mask::window)
                .mapToDouble(window ->
                        Math.max(window.columnStep().length(), window.rowStep().length()))
                .findAny();
    }

    /** From just below the web to the finger's end, where its sides meet. */
    public Outline outline() {
        Point end = section(endRow).middle();
        Stream<Section> rows = IntStream.rangeClosed((int) Math.ceil(web.row() - 1), (int) (endRow - 0.5))
                .mapToObj(this::section);
        return new Outline(
                Stream.concat(rows, Stream.of(new Section(end, end))).toList(),
                strip.frame().direction());
    }

    /** The sections from the web on that the photo shows. */
    public List<Section> sectionsIn(Photo photo) {
        return seenRows(photo).mapToObj(this::section).toList();
    }

    /** The section that is level with a point of the finger. */
    public Section sectionAt(Point point) {
        return section(strip.rowAt(point));
    }

    /** In pixels; negative where the sides cross. */
    public double widthAt(Point point) {
        return width(strip.rowAt(point));
    }

    /** The way the centre line runs at a point of the finger, over about one width. */
    public Point directionAt(Point point) {
        double row = strip.rowAt(point);
        double reach = strip.expectedWidth() / 2 / strip.rowStep();
        double from = Math.max(row - reach, Math.min(row - 1, web.row() + reach / 2));
        return section(row + reach).middle().minus(section(from).middle()).unit();
    }

    /** Where the finger becomes free on both sides. */
    public Point web() {
        return section(web.row()).middle();
    }

    /** The standard deviation of the web's place along the finger, in pixels. */
    public double webErrorPx() {
        return Math.max(web.error() * strip.rowStep(), MIN_WEB_ERROR_WIDTHS * strip.expectedWidth());
    }

    /** The end of the finger, if it is in the photo. */
    public Optional<Point> tipIn(Photo photo) {
        return Optional.of(section(endRow).middle())
                .filter(tip -> photo.contains(section(endRow + 1).middle()) && endRow < Strip.ROWS - 1);
    }

    /** In square pixels, from the web on. */
    public double area() {
        return freeRows().mapToDouble(this::width).sum() * strip.rowStep();
    }

    /** Whether the pixels, and not just a finger's usual shape, say where a side runs. */
    public boolean shows(Side side, Photo photo) {
        double variance =
                Stats.quantile(seenRows(photo).mapToDouble(path(side)::variance).toArray(), 0.25);
        return (endRow - web.row()) * strip.rowStep() >= MIN_LENGTH_WIDTHS * strip.expectedWidth()
                && Math.sqrt(variance) < GUESSED_SIDE_COLUMNS;
    }

    /** The highest chance that something of this kind is worn across a stretch of the finger. */
    public double worn(Layer kind, Band band) {
        return strip.rows(band)
                .mapToDouble(row -> maps.chance(kind, row, (left.column(row) + right.column(row)) / 2))
                .max()
                .orElseThrow();
    }

    /** The blur across the finger along a stretch of it, as a Gaussian's sigma in pixels. */
    public double blurPx(Band band) {
        ToDoubleFunction<SidePath> log = path -> strip.rows(band)
                .mapToDouble(row ->
                        maps.logit(Layer.BLUR, row, path.scoredColumn(row) - path.side.sign() * BLUR_INSET_COLUMNS))
                .average()
                .orElseThrow();
        return Math.max(0, Math.expm1(Stats.mean(log.applyAsDouble(left), log.applyAsDouble(right))))
                * strip.columnStep();
    }

    /** {@code neighbours} are traced only if they are near. */
    SideEvidence evidence(Band band, Function<Side, Optional<Trace>> neighbours) {
        Section own = sectionAt(band.centre());
        return SideEvidence.of(
                strip,
                maps,
                left,
                right,
                band,
                side -> neighbours
                                .apply(side)
                                .map(neighbour -> neighbour.sectionAt(side == Side.LEFT ? own.left() : own.right()))
                                .map(other -> side == Side.LEFT
                                        ? strip.frame().across(own.left())
                                                - strip.frame().across(other.right())
                                        : strip.frame().across(other.left())
                                                - strip.frame().across(own.right()))
                                .orElse(Double.POSITIVE_INFINITY)
                        / strip.columnStep());
    }

    Side sideOf(Point point) {
        return Side.of(strip.frame(), point);
    }

    private SidePath path(Side side) {
        return side == Side.LEFT ? left : right;
    }

    private Section section(double row) {
        return new Section(strip.point(row, left.column(row)), strip.point(row, right.column(row)));
    }

    private double width(double row) {
        return (right.column(row) - left.column(row)) * strip.columnStep();
    }

    private IntStream freeRows() {
        return IntStream.rangeClosed((int) web.row() + 1, (int) endRow);
    }

    private IntStream seenRows(Photo photo) {
        return freeRows()
                .filter(row -> photo.contains(section(row).left())
                        && photo.contains(section(row).right()));
    }
}
