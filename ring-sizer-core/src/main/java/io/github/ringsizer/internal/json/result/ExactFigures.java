package io.github.ringsizer.internal.json.result;

import io.github.ringsizer.internal.json.Fields;
import io.github.ringsizer.internal.solution.Dimensions;
import io.github.ringsizer.internal.solution.ErrorBudget;
import io.github.ringsizer.internal.solution.Width;
import io.github.ringsizer.internal.verdict.SizedFinger;
import io.github.ringsizer.size.RingSize;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The unrounded figures that combining and refitting need, with per-shot and shared errors apart. Lengths are in millimetres. */
record ExactFigures(double confidence, RingSize ring, Dimensions size) {
    static final String KEY = "exact";

    /** A key of its own, since earlier releases refuse a longer list under the first. */
    static final String GIRTH_KEY = "exact_girth";

    /** The confidence and the ring's two figures come before the widths, which have as many each. */
    private static final int LEADING = 3;

    private static final int PER_WIDTH = 3;

    /** An upper bound on any width or error. */
    private static final double MAX_MM = 1000;

    static String write(SizedFinger sized) {
        return join(
                DoubleStream.of(
                        sized.confidence(),
                        sized.ring().innerDiameterMm(),
                        sized.ring().uncertaintyMm()),
                sized.zone(),
                sized.knuckle());
    }

    static Optional<String> writeGirth(Dimensions size) {
        return size.girth().map(girth -> join(DoubleStream.empty(), girth, size.knuckleGirth()));
    }

    static ExactFigures read(Fields result) {
        double[] figures = split(result, KEY, LEADING);
        double[] girths = result.has(GIRTH_KEY) ? split(result, GIRTH_KEY, 0) : new double[0];
        if (figures[0] > 1 || figures[1] == 0) {
            throw result.fault(KEY, "must be as it was written");
        }
        return new ExactFigures(
                figures[0],
                RingSize.of(figures[1], figures[2]),
                new Dimensions(
                        width(figures, LEADING).orElseThrow(),
                        width(figures, LEADING + PER_WIDTH),
                        width(girths, 0),
                        width(girths, PER_WIDTH)));
    }

    private static String join(DoubleStream leading, Width zone, Optional<Width> knuckle) {
        DoubleStream widths = Stream.concat(Stream.of(zone), knuckle.stream())
                .flatMapToDouble(width -> DoubleStream.of(
                        width.mm(), width.error().perShot(), width.error().shared()));
        return DoubleStream.concat(leading, widths).mapToObj(Double::toString).collect(Collectors.joining(" "));
    }

    /** Reads at most one number more than expected. */
    static double[] numbers(Fields result, String key, int expected) {
        double[] figures = Arrays.stream(result.required(key, result::text).split(" ", expected + 1))
                .mapToDouble(word -> word.matches("\\d+\\.\\d+(E-?\\d+)?") ? Double.parseDouble(word) : Double.NaN)
                .toArray();
        if (!Arrays.stream(figures).allMatch(figure -> figure <= MAX_MM)) {
            throw result.fault(key, "must be as it was written");
        }
        return figures;
    }

    private static double[] split(Fields result, String key, int leading) {
        double[] figures = numbers(result, key, leading + 2 * PER_WIDTH);
        if (figures.length != leading + PER_WIDTH && figures.length != leading + 2 * PER_WIDTH) {
            throw result.fault(key, "must be as it was written");
        }
        return figures;
    }

    private static Optional<Width> width(double[] figures, int at) {
        return at < figures.length
                ? Optional.of(new Width(figures[at], ErrorBudget.ofTotals(figures[at + 1], figures[at + 2])))
                : Optional.empty();
    }
}
