package io.github.ringsizer.internal.solve.views;

import io.github.ringsizer.internal.Outcome;
import io.github.ringsizer.internal.Refusal;
import io.github.ringsizer.internal.camera.CardShape;
import io.github.ringsizer.internal.observation.RingObservation;
import io.github.ringsizer.internal.observation.RingSighting;
import io.github.ringsizer.internal.solution.ErrorBudget;
import io.github.ringsizer.internal.solution.ErrorSource;
import io.github.ringsizer.internal.solution.RingSolution;
import io.github.ringsizer.internal.solution.Width;
import io.github.ringsizer.internal.solve.single.CardErrors;
import io.github.ringsizer.internal.solve.single.PhotoSolver;
import io.github.ringsizer.internal.solve.single.Poses;
import io.github.ringsizer.result.FailReason;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Fits a loose ring to each photo alone and then, if it lay still, to all of them together. */
public final class RingSolver {
    /** A still ring's centre agrees between views within this. One that was moved may also have been turned. */
    private static final double MAX_CENTRES_APART_MM = 3;

    /** The share of the network's stated error that recurs all around the hole in every view. It comes mostly from not seeing how domed the inner wall is, and is set so that intervals hold on path-traced rings. */
    private static final double SHARED_WAIST_ERROR = 0.65;

    private final CardShape card;

    private record Alone(RingView view, RingSolution solution) {}

    public RingSolver(CardShape card) {
        this.card = card;
    }

    /** {@code photos} holds each observation's solved scene. */
    public Outcome<RingSolution> solve(List<RingObservation> seen, List<PhotoSolver.Solved> photos) {
        List<Outcome<Alone>> each = IntStream.range(0, seen.size())
                .mapToObj(i -> seen.get(i).ring().then(ring -> alone(i, photos.get(i), ring)))
                .toList();
        List<Alone> measured = distinct(
                each.stream().flatMap(outcome -> outcome.made().stream()).toList());
        long crowded = each.stream()
                .filter(outcome -> outcome.refusal()
                        .filter(why -> why.reason() == FailReason.SEVERAL_RINGS)
                        .isPresent())
                .count();
        if (crowded > 0 && crowded >= measured.size()) {
            return Outcome.refused(FailReason.SEVERAL_RINGS);
        }
        return measured.size() < 2
                ? Stream.concat(measured.stream().map(Outcome.Made::new), each.stream())
                        .findFirst()
                        .orElseThrow()
                        .then(Alone::solution)
                : new Outcome.Made<>(together(measured));
    }

    private Alone alone(int photo, PhotoSolver.Solved solved, RingSighting ring) {
        Poses poses = solved.poses().orElseThrow(() -> new Refusal(FailReason.CARD_NOT_DETECTED));
        RingView view = new RingView(photo, solved, ring, poses.likeliest());
        if (view.scale().isTooTilted()) {
            throw new Refusal(FailReason.VIEW_TOO_TILTED);
        }
        ErrorBudget lens = poses.errorOf(view::roughDiameterMm).only(ErrorSource.LENS::equals);
        RingSolution solution = fit(List.of(view), Rig.alone(view.pose()), lens);
        if (!Double.isFinite(solution.diameter().error().sigma())) {
            throw new Refusal(FailReason.RING_NOT_DETECTED);
        }
        return new Alone(view, solution);
    }

    /** The clearest first, unless half show the card on a wallet: then one of those. A photo that was sent twice counts once. */
    private static List<Alone> distinct(List<Alone> photos) {
        Map<RingSighting, Alone> byRing = new LinkedHashMap<>();
        photos.forEach(photo -> byRing.putIfAbsent(photo.view.ring(), photo));
        Predicate<Alone> raised = photo -> photo.view.scale().cardRaised();
        boolean isRaised = 2 * byRing.values().stream().filter(raised).count() >= byRing.size();
        return byRing.values().stream()
                .sorted(Comparator.comparing((Alone photo) -> raised.test(photo) != isRaised)
                        .thenComparingDouble(
                                photo -> photo.solution.diameter().error().sigma()))
                .toList();
    }

    private RingSolution together(List<Alone> photos) {
        RingView first = photos.get(0).view;
        List<RingView> views =
                photos.stream().map(photo -> photo.view.matchedTo(first)).toList();
        List<Width> diameters =
                photos.stream().map(photo -> photo.solution.diameter()).toList();
        RingSolution clearest = photos.get(0).solution;
        RingSolution averaged = new RingSolution(
                Width.mean(diameters),
                clearest.bandWidth(),
                clearest.ovality(),
                positions(views),
                clearest.clearest(),
                clearest.chance());
        if (!Width.areOfOneFinger(diameters)
                || views.stream().anyMatch(view -> view.centre().distanceTo(first.centre()) > MAX_CENTRES_APART_MM)) {
            return averaged;
        }
        RingSolution fitted = fit(
                views,
                Rig.withOwnLenses(views.stream().map(RingView::pose).toList(), false)
                        .withOneLens(),
                ErrorBudget.EMPTY);
        // A fit that contradicts the photos themselves has met something that it does not model, such as a change of
        // lens.
        double apart = Math.abs(fitted.diameter().mm() - averaged.diameter().mm());
        return apart < averaged.diameter().error().halfWidth()
                        && Double.isFinite(fitted.diameter().error().sigma())
                ? fitted
                : averaged;
    }

    private RingSolution fit(List<RingView> views, Rig rig, ErrorBudget lens) {
        RingView first = views.get(0);
        boolean onCard = Math.abs(first.centre().x()) < card.lengthMm() / 2
                && Math.abs(first.centre().y()) < card.widthMm() / 2;
        BandFit fit = new BandFit(views, rig, onCard ? 0 : -CardShape.THICKNESS_MM);

        Width diameter = fit.diameter();
        ErrorBudget error = CardErrors.of(first.scale())
                .times(diameter.mm())
                .plus(diameter.error())
                .plus(lens)
                .plus(
                        ErrorSource.RING_WAIST,
                        2 * SHARED_WAIST_ERROR * first.ring().errorMm());
        return new RingSolution(
                new Width(diameter.mm(), error),
                fit.bandWidth(),
                fit.ovality(),
                positions(views),
                first.solved().solution(),
                first.ring().chance());
    }

    private static List<Integer> positions(List<RingView> views) {
        return views.stream().map(RingView::photo).sorted().toList();
    }
}
