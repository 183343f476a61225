package io.github.ringsizer.internal.solve.single;

import io.github.ringsizer.card.Card;
import io.github.ringsizer.internal.camera.Camera;
import io.github.ringsizer.internal.camera.CameraTags;
import io.github.ringsizer.internal.camera.CardPose;
import io.github.ringsizer.internal.camera.CardShape;
import io.github.ringsizer.internal.camera.Lens;
import io.github.ringsizer.internal.camera.Quad;
import io.github.ringsizer.internal.math.Stats;
import io.github.ringsizer.internal.solution.ErrorBudget;
import io.github.ringsizer.internal.solution.ErrorSource;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A mixture of camera poses: one for each lens hypothesis, with its posterior probability. */
public record Poses(List<Weighted> all) {
    /** Hypotheses below this probability, relative to the best, are dropped: they change results by under 0.01 mm. */
    private static final double NEGLIGIBLE_CHANCE = 0.002;

    public record Weighted(CardPose pose, double share) {}

    static Poses of(Card card, CardShape shape, CameraTags tags, OptionalDouble focalLength35mm) {
        Quad quad = new Quad(shape, card.corners());
        List<Lens> lenses = Lens.hypotheses(tags, focalLength35mm, quad.meanPixelsPerMm());
        CardPose first = CardPose.of(quad, card.cornerErrorPx(), lenses.get(0));
        List<CardPose> poses = Stream.concat(
                        Stream.of(first),
                        Stream.concat(
                                        lenses.stream().skip(1),
                                        Stream.of(lenses.get(0).withWarp(true)))
                                .map(first::through))
                .toList();
        double[] logs = poses.stream()
                .mapToDouble(CardPose::logChance)
                .map(log -> Double.isFinite(log) ? log : -Double.MAX_VALUE)
                .toArray();
        double best = Stats.quantile(logs, 1);
        double[] odds = Arrays.stream(logs)
                .map(log -> Math.exp(log - best))
                .map(ratio -> ratio < NEGLIGIBLE_CHANCE ? 0 : ratio)
                .toArray();
        double total = Arrays.stream(odds).sum();
        return new Poses(IntStream.range(0, odds.length)
                .filter(i -> odds[i] > 0)
                .mapToObj(i -> new Weighted(poses.get(i).allowingForMisfit(), odds[i] / total))
                .sorted(Comparator.comparingDouble(chance -> -chance.share))
                .toList());
    }

    public CardPose likeliest() {
        return all.get(0).pose;
    }

    double chanceThat(Predicate<Lens> holds) {
        return all.stream()
                .filter(chance -> holds.test(chance.pose.lens()))
                .mapToDouble(Weighted::share)
                .sum();
    }

    /** The mean weighted by squared probabilities. Like a median, it stays close to a dominant hypothesis. */
    double estimate(ToDoubleFunction<Camera> quantity) {
        return all.stream()
                        .mapToDouble(
                                chance -> chance.share * chance.share * quantity.applyAsDouble(chance.pose.camera()))
                        .sum()
                / all.stream()
                        .mapToDouble(chance -> chance.share * chance.share)
                        .sum();
    }

    /** The estimate's error. The lens's part includes the differences between the hypotheses. */
    public ErrorBudget errorOf(ToDoubleFunction<Camera> quantity) {
        double estimate = estimate(quantity);
        ErrorBudget error = ErrorBudget.EMPTY;
        for (Weighted chance : all) {
            CardPose.Errors own = chance.pose.errorsOf(quantity);
            double apart = quantity.applyAsDouble(chance.pose.camera()) - estimate;
            error = error.plus(ErrorBudget.of(ErrorSource.CARD_CORNERS, own.fromCorners())
                    .plus(ErrorSource.LENS, Math.hypot(own.fromLens(), apart))
                    .times(Math.sqrt(chance.share)));
        }
        return error;
    }
}
