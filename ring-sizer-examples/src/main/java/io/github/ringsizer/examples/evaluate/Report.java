package io.github.ringsizer.examples.evaluate;

import io.github.ringsizer.confidence.ConfidenceLevel;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.result.FailReason;
import io.github.ringsizer.size.Calibration;
import io.github.ringsizer.size.RingFit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** The figures of an evaluation, as text. */
public final class Report {
    /** One US ring size, in millimetres. */
    static final double RING_SIZE_MM = 0.8;

    private final StringBuilder text = new StringBuilder();

    private Report() {}

    /** A calibration can be fitted only to widths that had none. */
    public static String of(List<Trial> trials, boolean fitCalibration) {
        Report report = new Report();
        List<Trial> measured =
                trials.stream().filter(trial -> trial.isMeasured()).toList();
        report.line(
                "Measured",
                "%d of %d (%.1f%%)",
                measured.size(),
                trials.size(),
                100.0 * measured.size() / trials.size());
        trials.stream()
                .flatMap(trial -> trial.result().failReason().stream())
                .collect(Collectors.groupingBy(FailReason::code, LinkedHashMap::new, Collectors.counting()))
                .forEach((reason, count) -> report.line("  " + reason, "%d", count));
        if (!measured.isEmpty()) {
            report.errors(measured);
            report.levels(measured);
            if (fitCalibration) {
                report.calibration(measured);
            }
        }
        return report.text.toString();
    }

    /** Compares each ring's inner diameter with the tape's reading divided by pi. */
    public static String ofTape(List<Trial> trials, Ladder ladder) {
        Report report = new Report();
        List<Trial> sized = trials.stream().filter(Trial::isMeasured).toList();
        report.line("Tape readings", "%d of %d sized, in %s sizes", sized.size(), trials.size(), ladder.name());
        if (!sized.isEmpty()) {
            ToDoubleFunction<Trial> apart =
                    trial -> ladder.sizesApart(trial.measured(), trial.truth().millimetres());
            report.line("  exact size", "%.1f%%", mean(sized, trial -> apart.applyAsDouble(trial) == 0 ? 100 : 0));
            report.line("  within one size", "%.1f%%", mean(sized, trial -> apart.applyAsDouble(trial) <= 1 ? 100 : 0));
            report.line(
                    "  range holds the tape",
                    "%.1f%%, half-width %.3f mm",
                    mean(sized, trial -> Math.abs(trial.error()) <= trial.halfWidth() ? 100 : 0),
                    mean(sized, Trial::halfWidth));
            List<Trial> girths = sized.stream()
                    .filter(trial -> trial.result().isGirthMeasured())
                    .toList();
            if (!girths.isEmpty()) {
                report.line(
                        "  girth measured",
                        "%d, its diameter off by %.3f mm (root mean square), bias %+.3f mm",
                        girths.size(),
                        Math.sqrt(mean(girths, trial -> Math.pow(trial.girthError(), 2))),
                        mean(girths, Trial::girthError));
            }
            report.diameters("all fingers", sized);
            sized.stream()
                    .collect(Collectors.groupingBy(trial -> trial.truth().finger(), TreeMap::new, Collectors.toList()))
                    .forEach((finger, ofIt) -> report.diameters(Truth.name(finger), ofIt));
        }
        return report.text.toString();
    }

    public static String of(RingFit fit, int orders) {
        Report report = new Report();
        report.line("Orders", "%d", orders);
        report.line("Allowance", "%+.2f mm", fit.allowanceMm());
        report.line("Spread of fit", "%.2f mm", fit.spreadMm());
        StringBuilder flags = new StringBuilder(
                String.format(Locale.ROOT, "--allowance=%.2f --fit-spread=%.2f", fit.allowanceMm(), fit.spreadMm()));
        for (Finger finger : Truth.FINGERS) {
            report.line(
                    "  " + Truth.name(finger),
                    "%+.2f mm beyond its girth, spread %.2f mm",
                    fit.allowanceMm(finger),
                    fit.spreadMm(finger));
            flags.append(String.format(
                    Locale.ROOT,
                    " --finger-fit=%s=%.2f,%.2f",
                    Truth.name(finger),
                    fit.allowanceMm(finger),
                    fit.spreadMm(finger)));
        }
        fit.forMeasuredGirth(Finger.AUTO)
                .ifPresent(round -> report.line(
                        "  measured girth",
                        "%+.2f mm beyond it, spread %.2f mm",
                        round.allowanceMm(),
                        round.spreadMm()));
        report.line("  as a file for --fit", "%s", fit.toJson());
        report.line("  to use them", "%s", flags);
        return report.text.toString();
    }

    private void diameters(String label, List<Trial> sized) {
        line(
                "  " + label,
                "%d, diameter off by %.3f mm, bias %+.3f mm",
                sized.size(),
                mean(sized, trial -> Math.abs(trial.error())),
                mean(sized, Trial::error));
    }

    private void errors(List<Trial> measured) {
        double[] sizes = measured.stream()
                .mapToDouble(trial -> Math.abs(trial.error()))
                .sorted()
                .toArray();
        line("Bias", "%+.3f mm", mean(measured, Trial::error));
        line("Mean error", "%.3f mm", mean(measured, trial -> Math.abs(trial.error())));
        line("95th-percentile error", "%.3f mm", sizes[(int) Math.ceil(0.95 * sizes.length) - 1]);
        line("Largest error", "%.3f mm", sizes[sizes.length - 1]);
        line(
                "Interval coverage",
                "%.1f%%",
                mean(measured, trial -> Math.abs(trial.error()) <= trial.halfWidth() ? 100 : 0));
        line("Mean half-width", "%.3f mm", mean(measured, Trial::halfWidth));
    }

    private void levels(List<Trial> measured) {
        for (ConfidenceLevel level : List.of(ConfidenceLevel.HIGH, ConfidenceLevel.MEDIUM, ConfidenceLevel.LOW)) {
            List<Trial> at =
                    measured.stream().filter(trial -> trial.level() == level).toList();
            if (!at.isEmpty()) {
                long wrong = at.stream()
                        .filter(trial -> Math.abs(trial.error()) > RING_SIZE_MM)
                        .count();
                line(
                        level.name(),
                        "%d, mean error %.3f mm, %d over %.1f mm",
                        at.size(),
                        mean(at, trial -> Math.abs(trial.error())),
                        wrong,
                        RING_SIZE_MM);
            }
        }
    }

    private void calibration(List<Trial> measured) {
        try {
            Calibration fit = Calibration.fit(measured.stream()
                    .map(trial ->
                            new Calibration.Pair(trial.measured(), trial.truth().millimetres()))
                    .toList());
            line("Calibration", "%s", fit);
            line(
                    "  error without it",
                    "%.3f mm (both are root mean square)",
                    Math.sqrt(mean(measured, trial -> trial.error() * trial.error())));
            line(
                    "  to use it",
                    "--calibration=%.4f,%.3f,%.3f",
                    fit.slope(),
                    fit.interceptMm(),
                    fit.leaveOneOutErrorMm());
        } catch (IllegalArgumentException e) {
            line("Calibration", "none. %s", String.valueOf(e.getMessage()));
        }
    }

    private static double mean(List<Trial> trials, ToDoubleFunction<Trial> figure) {
        return trials.stream().mapToDouble(figure).average().orElseThrow();
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private void line(String label, String format, Object... values) {
        text.append(String.format(Locale.ROOT, "%-24s %s\n", label, String.format(Locale.ROOT, format, values)));
    }
}
