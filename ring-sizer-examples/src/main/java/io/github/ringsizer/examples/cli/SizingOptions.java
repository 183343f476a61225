package io.github.ringsizer.examples.cli;

import io.github.ringsizer.RingSizerBuilder;
import io.github.ringsizer.examples.table.Table;
import io.github.ringsizer.examples.table.TableException;
import io.github.ringsizer.examples.table.TextFiles;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.size.RingFit;
import io.github.ringsizer.size.SizeChart;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that turn widths into a ring size. */
final class SizingOptions {
    private static final String NUMBER = "[-+]?\\d*\\.?\\d+";

    @Option(
            names = "--chart",
            paramLabel = "TABLE",
            description = "Your own sizes: the columns label and inner_diameter_mm.")
    private @Nullable Path chart;

    @Option(
            names = "--fit",
            paramLabel = "FILE",
            description = "A fit's JSON, as evaluate --orders prints it. The flags below change it.")
    private @Nullable Path storedFit;

    @Option(
            names = "--allowance",
            paramLabel = "MM",
            description = "Added to the ring's diameter: say -0.2 for snug, 0.2 for loose.")
    private @Nullable Double allowanceMm;

    @Option(
            names = "--band-width",
            paramLabel = "MM",
            description = "The band's width; beyond 4 mm it needs a larger ring.")
    private @Nullable Double bandWidthMm;

    @Option(
            names = "--knuckle-factor",
            paramLabel = "N",
            description = "The share of the knuckle's width to pass (default 0.95).")
    private @Nullable Double knuckleFactor;

    @Option(
            names = "--fit-spread",
            paramLabel = "MM",
            description = "One spread of fit for all fingers, which then count as round.")
    private @Nullable Double spreadMm;

    @Option(
            names = "--finger-fit",
            paramLabel = "FINGER=MM,MM",
            description =
                    "One finger's own allowance and spread, as evaluate --orders prints them. Repeat it for each finger.")
    private Map<Finger, String> fingerFits = Map.of();

    Optional<SizeChart> chart() {
        return Optional.ofNullable(chart).map(SizingOptions::readChart);
    }

    Stream<Path> files() {
        return Stream.concat(Stream.ofNullable(chart), Stream.ofNullable(storedFit));
    }

    RingFit fit() {
        RingFit fit = storedFit == null ? RingFit.defaults() : readFit(storedFit);
        fit = allowanceMm == null ? fit : fit.withAllowanceMm(allowanceMm);
        fit = bandWidthMm == null ? fit : fit.withBandWidthMm(bandWidthMm);
        if (spreadMm != null) {
            fit = fit.withSpreadMm(spreadMm);
        }
        for (Map.Entry<Finger, String> own : fingerFits.entrySet()) {
            if (!own.getValue().matches(NUMBER + "," + NUMBER)) {
                throw new IllegalArgumentException(
                        "--finger-fit takes a finger, an allowance and a spread, such as ring=0.1,0.4");
            }
            String[] figures = own.getValue().split(",", -1);
            fit = fit.withFinger(own.getKey(), Double.parseDouble(figures[0]), Double.parseDouble(figures[1]));
        }
        return knuckleFactor == null ? fit : fit.withKnuckleFactor(knuckleFactor);
    }

    void applyTo(RingSizerBuilder builder) {
        builder.ringFit(fit());
        chart().ifPresent(builder::sizeChart);
    }

    private static RingFit readFit(Path file) {
        try {
            return RingFit.fromJson(TextFiles.read(file));
        } catch (IOException e) {
            throw new TableException("The fit cannot be read: " + Main.describe(e));
        } catch (IllegalArgumentException e) {
            throw new TableException(file + ": " + e.getMessage());
        }
    }

    static SizeChart readChart(Path file) {
        try {
            return SizeChart.of(Table.read(file, "inner_diameter_mm").rows().stream()
                    .map(SizingOptions::entry)
                    .toList());
        } catch (IOException e) {
            throw new TableException("The chart cannot be read: " + Main.describe(e));
        }
    }

    private static SizeChart.Entry entry(Table.Row row) {
        if (row.text("label").isEmpty()) {
            throw row.problem("the size has no label; give it one in a column named label");
        }
        return new SizeChart.Entry(
                row.text("label"),
                row.millimetres("inner_diameter_mm").orElseThrow(() -> row.problem("inner_diameter_mm is empty")));
    }
}
