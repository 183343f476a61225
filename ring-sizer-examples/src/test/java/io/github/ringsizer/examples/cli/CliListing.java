package io.github.ringsizer.examples.cli;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** What the command line takes and prints, for the check against earlier releases. */
public final class CliListing {
    private CliListing() {}

    /** Each command and flag, with the values that it takes. */
    public static List<String> lines() {
        List<String> lines = new ArrayList<>();
        CommandLine root = new CommandLine(new MeasureCommand());
        list(root.getCommandName(), root, lines);
        return lines;
    }

    private static void list(String name, CommandLine command, List<String> lines) {
        lines.add(name);
        for (OptionSpec option : command.getCommandSpec().options()) {
            for (String flag : option.names()) {
                uses(option).forEach(use -> lines.add(name + " " + flag + use));
                if (!option.required()) {
                    lines.add(name + " [" + flag + "]");
                }
            }
        }
        command.getSubcommands().forEach((word, subcommand) -> list(name + " " + word, subcommand, lines));
    }

    private static List<String> uses(OptionSpec option) {
        List<String> uses = new ArrayList<>();
        uses.add(option.arity().min() == 0 ? "" : " VALUE");
        if (option.arity().max() > 1) {
            uses.add(" VALUE...");
        }
        if (!option.splitRegex().isEmpty()) {
            uses.add(" VALUE" + option.splitRegex() + "VALUE");
        }
        if (option.completionCandidates() != null) {
            option.completionCandidates().forEach(value -> uses.add(" " + value.toLowerCase(Locale.ROOT)));
        }
        return uses;
    }

    /** One output of each shape, by name. */
    public static Map<String, JsonElement> outputs(Path folder) throws IOException {
        Path empty = Files.write(folder.resolve("empty.jpg"), new byte[0]);
        Path chart = Files.writeString(folder.resolve("chart.csv"), "label,inner_diameter_mm\nS,14\nM,18\nL,22\n");
        return Map.of(
                "measured",
                json("--input", Run.SAMPLE, "--timings"),
                "compared",
                json("--input", Run.SAMPLE, "--edge-method", "compare", "--chart", chart),
                "oversize",
                json(
                        "--input",
                        Run.SAMPLE,
                        "--chart",
                        chart,
                        "--calibration",
                        "1,3,0.3",
                        "--allowance",
                        2,
                        "--band-width",
                        25),
                "combined",
                json("--input", Run.SAMPLE, empty, "--combine", "--chart", chart),
                "views",
                json("--input", "../samples/views", "--views", "--chart", chart),
                "ring",
                json("ring", "--input", "../samples/ring", "--chart", chart),
                "refused",
                json("--input", empty),
                "refused-all",
                json("--input", empty, "--finger-index", "all"),
                "refused-combined",
                json("--input", empty, empty, "--combine"),
                "refused-several",
                Run.of("--input", empty, empty).lines().get(0));
    }

    private static JsonElement json(Object... args) {
        Run run = Run.of(args);
        if (run.out().isBlank()) {
            throw new AssertionError("No JSON for " + List.of(args) + ": " + run.err());
        }
        return JsonParser.parseString(run.out());
    }
}
