package io.github.ringsizer.internal.json.result;

import io.github.ringsizer.internal.json.Fields;
import io.github.ringsizer.internal.solution.ErrorBudget;
import io.github.ringsizer.internal.solution.Width;
import io.github.ringsizer.internal.verdict.SizedFinger;
import io.github.ringsizer.size.RingSize;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The unrounded figures that combining needs, with per-shot and shared errors apart. Lengths are in millimetres. */
record ExactFigures(double confidence, RingSize ring, Width zone, Optional<Width> knuckle) {
    static final String KEY = "exact";

    private static final int WITHOUT_KNUCKLE = 6;
    private static final int WITH_KNUCKLE = 9;

    /** An upper bound on any width or error. */
    private static final double MAX_MM = 1000;

    static String write(SizedFinger sized) {
        DoubleStream widths = Stream.concat(Stream.of(sized.zone()), sized.knuckle().stream())
                .flatMapToDouble(width -> DoubleStream.of(
                        width.mm(), width.error().perShot(), width.error().shared()));
        return DoubleStream.concat(
                        DoubleStream.of(
                                sized.confidence(),
                                sized.ring().innerDiameterMm(),
                                sized.ring().uncertaintyMm()),
                        widths)
                .mapToObj(Double::toString)
                .collect(Collectors.joining(" "));
    }

    static ExactFigures read(Fields result) {
        double[] figures = Arrays.stream(result.required(KEY, result::text).split(" ", WITH_KNUCKLE + 1))
                .mapToDouble(word -> word.matches("\\d+\\.\\d+(E-?\\d+)?") ? Double.parseDouble(word) : Double.NaN)
                .toArray();
        if ((figures.length != WITHOUT_KNUCKLE && figures.length != WITH_KNUCKLE)
                || !Arrays.stream(figures).allMatch(figure -> figure <= MAX_MM)
                || figures[0] > 1
                || figures[1] == 0) {
            throw result.fault(KEY, "must be as it was written");
        }
        IntFunction<Width> width = at -> new Width(figures[at], ErrorBudget.ofTotals(figures[at + 1], figures[at + 2]));
        return new ExactFigures(
                figures[0],
                RingSize.of(figures[1], figures[2]),
                width.apply(3),
                figures.length == WITH_KNUCKLE ? Optional.of(width.apply(WITHOUT_KNUCKLE)) : Optional.empty());
    }
}
