package io.github.ringsizer.internal.solve.views;

import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.internal.math.Stats;
import io.github.ringsizer.internal.observation.EdgeEvidence;
import io.github.ringsizer.internal.observation.FingerEdges;
import io.github.ringsizer.internal.observation.Outline;
import io.github.ringsizer.internal.observation.Section;
import io.github.ringsizer.internal.observation.Stretch;
import io.github.ringsizer.internal.solution.ErrorBudget;
import io.github.ringsizer.internal.solution.ErrorSource;
import io.github.ringsizer.internal.solution.FingerSolution;
import io.github.ringsizer.internal.solve.hand.EdgeErrors;
import io.github.ringsizer.internal.solve.hand.FingerSection;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One finger in the fit: its stations at the zone, the knuckle and the tip. */
final class FingerModel {

    /** The last station lies this many widths short of the end, where the finger is still a tube. */
    private static final double TIP_STATION_WIDTHS = 0.7;

    /** The width error of the traced outline, which is less exact than refined edges. */
    private static final double OUTLINE_ERROR_MM = 0.35;

    /** The estimated correlation of edge bias between views: they share the lighting, but not the background. */
    private static final double BIAS_CORRELATION = 0.6;

    /** The errors that an overlap raises in one photo, and that leaving out the hidden ray removes. */
    private static final Set<ErrorSource> OF_OVERLAP = Set.of(ErrorSource.NEIGHBOUR, ErrorSource.PROPORTIONS);

    private static final int DIRECTION_SECTIONS = 6;

    final Finger finger;

    /** The views that measured the finger, the clearest first. */
    final List<Integer> seenIn;

    final Station zone;
    final Optional<Station> knuckle;
    private final List<Station> stations = new ArrayList<>();
    private final List<Equation> fixed = new ArrayList<>();
    private final List<View> views;

    FingerModel(
            Finger finger,
            List<View> views,
            Guess cameras,
            Unknowns unknowns,
            HandMotion motion,
            Posture posture,
            Shapes shapes) {
        this.finger = finger;
        this.views = views;
        seenIn = IntStream.range(0, views.size())
                .filter(view -> views.get(view).solved(finger).isPresent())
                .boxed()
                .sorted(Comparator.comparing((Integer view) -> views.get(view).isSteep())
                        .thenComparing(view -> views.get(view).isShaken())
                        .thenComparing(view -> views.get(view).hasDoubtfulCard())
                        .thenComparingDouble(view -> doubtMm(solved(view))))
                .toList();
        double widthMm = solved(seenIn.get(0)).zone().mm();
        Posture.Height height = posture.atZone(finger, widthMm);

        List<Station.Sight> atZone = sights(edges -> Optional.of(edges.zone()));
        zone = new Station(
                unknowns,
                cameras,
                motion,
                atZone,
                atZone.get(0).refined().orElseThrow(),
                shapes.atZone(finger),
                height.expected());
        add(zone, height);
        List<Station.Sight> atKnuckle = sights(FingerEdges::knuckle);
        knuckle = atKnuckle.stream()
                .findFirst()
                .map(first -> new Station(
                        unknowns,
                        cameras,
                        motion,
                        atKnuckle,
                        first.refined().orElseThrow(),
                        shapes.atKnuckle(),
                        height.expected()));
        knuckle.ifPresent(station -> add(station, posture.atKnuckle(height, zone)));
        addTip(cameras, unknowns, motion, posture.atTip(widthMm), shapes);
    }

    FingerSolution solved(int view) {
        return views.get(view).solved(finger).orElseThrow();
    }

    /** The part of the edges' bias that no further view averages away. */
    double commonBiasMm() {
        return Math.sqrt(BIAS_CORRELATION)
                * seenIn.stream()
                        .mapToDouble(view -> solved(view).edgeErrors().shared())
                        .min()
                        .orElseThrow();
    }

    /** Every equation but the rays', which are rebuilt as the stations' estimates change. */
    List<Equation> fixedEquations() {
        return fixed;
    }

    List<Station> stations() {
        return stations;
    }

    private void add(Station station, Posture.Height height) {
        stations.add(station);
        fixed.addAll(station.priors());
        fixed.add(height.forUnknown().apply(station.height()));
    }

    private void addTip(Guess cameras, Unknowns unknowns, HandMotion motion, Posture.Height height, Shapes shapes) {
        Map<Integer, Point> ends = new LinkedHashMap<>();
        seenIn.forEach(view -> views.get(view)
                .edges(finger)
                .tip()
                .filter(end -> outline(view).sections().size() > DIRECTION_SECTIONS)
                .ifPresent(end -> ends.put(view, end)));
        if (ends.size() < 2) {
            return;
        }
        int clearest = ends.keySet().iterator().next();
        List<Station.Sight> sights = ends.keySet().stream()
                .map(view -> new Station.Sight(view, outline(view), Optional.empty(), OUTLINE_ERROR_MM, 0.5, Set.of()))
                .toList();
        Station tip =
                new Station(unknowns, cameras, motion, sights, nearTip(clearest), shapes.atTip(), height.expected());
        add(tip, height);
        Fingertip end = new Fingertip(unknowns, tip, ends);
        fixed.addAll(end.equations(cameras));
        fixed.add(end.prior());
    }

    private Outline nearTip(int view) {
        List<Section> sections = outline(view).sections();
        Point end = views.get(view).edges(finger).tip().orElseThrow();
        double setBack = TIP_STATION_WIDTHS * solved(view).seen().silhouette().widthPx();
        int last = IntStream.range(DIRECTION_SECTIONS, sections.size())
                .filter(i -> sections.get(i).middle().distanceTo(end) >= setBack)
                .max()
                .orElse(DIRECTION_SECTIONS);
        return new Outline(
                List.of(sections.get(last)),
                sections.get(last)
                        .middle()
                        .minus(sections.get(last - DIRECTION_SECTIONS).middle())
                        .unit());
    }

    private List<Station.Sight> sights(Function<FingerEdges, Optional<Stretch>> place) {
        IntFunction<Optional<Stretch>> seen =
                view -> place.apply(views.get(view).edges(finger));
        boolean isFree = seen.apply(seenIn.get(0))
                .filter(clearest -> !clearest.evidence().touching())
                .isPresent();
        return seenIn.stream()
                .flatMap(view -> seen.apply(view).map(stretch -> sight(view, stretch, isFree)).stream())
                .toList();
    }

    /** A finger that the clearest view shows to be free is not squeezed by a neighbour that it meets in another. */
    private Station.Sight sight(int view, Stretch stretch, boolean isFree) {
        EdgeEvidence evidence = stretch.evidence();
        Set<Integer> overlapped = Stream.of(-1, 1)
                .filter(side -> isFree && (side < 0 ? evidence.leftMeets() : evidence.rightMeets()))
                .collect(Collectors.toSet());
        FingerSolution alone = solved(view);
        ErrorBudget errors =
                stretch.equals(alone.seen()) ? alone.edgeErrors() : EdgeErrors.of(stretch, alone.pixelsPerMm());
        double sigma = errors.only(source -> overlapped.isEmpty() || !OF_OVERLAP.contains(source))
                .sigma();
        return new Station.Sight(
                view,
                outline(view),
                Optional.of(stretch.silhouette()),
                Stats.excess(sigma, commonBiasMm()),
                evidence.leftShare(),
                overlapped);
    }

    private Outline outline(int view) {
        return views.get(view).edges(finger).outline();
    }

    /** A view's width error from edges and cross-section alone, as if height and lens were known. */
    private double doubtMm(FingerSolution alone) {
        return Math.hypot(
                alone.edgeErrors().sigma(),
                alone.zone().mm() * FingerSection.of(finger).breadthError(Math.toRadians(alone.leanDegrees())));
    }
}
