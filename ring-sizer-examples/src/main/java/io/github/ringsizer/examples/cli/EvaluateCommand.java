package io.github.ringsizer.examples.cli;

import io.github.ringsizer.KeptRing;
import io.github.ringsizer.Measurement;
import io.github.ringsizer.RingSizer;
import io.github.ringsizer.SizingResult;
import io.github.ringsizer.examples.evaluate.ErrorPlot;
import io.github.ringsizer.examples.evaluate.Ladder;
import io.github.ringsizer.examples.evaluate.Orders;
import io.github.ringsizer.examples.evaluate.Report;
import io.github.ringsizer.examples.evaluate.Systems;
import io.github.ringsizer.examples.evaluate.Trial;
import io.github.ringsizer.examples.evaluate.Truth;
import io.github.ringsizer.examples.evaluate.ViewGroup;
import io.github.ringsizer.examples.table.TableException;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.photo.PhotoSource;
import io.github.ringsizer.size.SizeSystem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;
import picocli.CommandLine.TypeConversionException;

/** Scores the library on photos whose true widths are known. */
@Command(
        name = "evaluate",
        description =
                "Measures photos with known widths or girths and prints how far off it is, or learns a fit from orders.",
        abbreviateSynopsis = true,
        sortOptions = false,
        usageHelpWidth = 110)
@SuppressWarnings("NullAway.Init")
final class EvaluateCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Option(names = "--input", paramLabel = "DIR", description = "The folder of photos.")
    private @Nullable Path input;

    @Option(
            names = "--orders",
            paramLabel = "TABLE",
            description =
                    "In place of photos: stored results and what became of each, in the columns result and kept_size, or sent_size and returned.")
    private @Nullable Path orders;

    @Option(
            names = "--system",
            paramLabel = "NAME",
            converter = SystemName.class,
            description = "The system of the orders' sizes, or the one in which tape readings are scored: "
                    + Systems.NAMES + ".")
    private @Nullable SizeSystem system;

    @Option(
            names = "--truth",
            paramLabel = "TABLE",
            description =
                    "A file column, and widths such as ring_mm or tape readings such as ring_girth_mm (default: DIR/truth.tsv).")
    private @Nullable Path table;

    @Option(
            names = "--fingers",
            split = ",",
            paramLabel = "FINGER",
            description = "Only these fingers (default: all in the table).")
    private List<Finger> fingers = List.of();

    @Option(
            names = "--views",
            description =
                    "Score groups of views: photos whose names differ only after the last hyphen, or that share a group column.")
    private boolean views;

    @Option(
            names = "--plot",
            paramLabel = "FILE.svg",
            description = "Where error against truth is drawn (default: ${DEFAULT-VALUE}).")
    private Path plot = Path.of("error-vs-truth.svg");

    @Mixin
    private SizingOptions sizing;

    @Mixin
    private SizerOptions options;

    @Mixin
    HelpOption help;

    @Override
    public Integer call() throws IOException {
        if (orders != null && input == null) {
            return learnFit(orders);
        }
        if (input == null || orders != null) {
            throw new ParameterException(command.commandLine(), "Give either '--input=DIR' or '--orders=TABLE'");
        }
        List<Truth> truths = truths(input);
        List<Trial> trials;
        try (RingSizer sizer = options.build(command, sizing::applyTo)) {
            trials = views ? measureViews(sizer, ViewGroup.of(truths)) : measure(sizer, truths);
        }
        List<Trial> widths = trials.stream()
                .filter(trial -> trial.truth().tool() == Truth.Tool.CALIPER)
                .toList();
        List<Trial> girths = trials.stream()
                .filter(trial -> trial.truth().tool() == Truth.Tool.TAPE)
                .toList();
        if (!widths.isEmpty()) {
            command.commandLine().getOut().print(Report.of(widths, !options.isCalibrated()));
        }
        if (!girths.isEmpty()) {
            command.commandLine().getOut().print(Report.ofTape(girths, ladder()));
        }
        command.commandLine().getOut().flush();
        try {
            PhotoFiles.makeParents(plot);
            Files.writeString(plot, ErrorPlot.of(widths.isEmpty() ? girths : widths));
        } catch (IOException e) {
            throw new OutputException(Main.describe(e));
        }
        command.commandLine().getErr().println("Error against truth is drawn in " + Main.printable(plot.toString()));
        return trials.stream().allMatch(trial -> trial.isMeasured()) ? Main.ALL_MEASURED : Main.NOT_MEASURED;
    }

    private Ladder ladder() {
        return system != null
                ? Ladder.of(system)
                : sizing.chart().map(Ladder::of).orElse(Ladder.of(SizeSystem.US));
    }

    private int learnFit(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw new ParameterException(command.commandLine(), "No such table: " + file);
        }
        List<KeptRing> kept = Orders.read(file, Optional.ofNullable(system), sizing.chart());
        try (RingSizer sizer =
                options.build(command, builder -> sizing.applyTo(builder.handLandmarker(photo -> List.of())))) {
            command.commandLine().getOut().print(Report.of(sizer.learnFit(kept), kept.size()));
            command.commandLine().getOut().flush();
        } catch (IllegalArgumentException tooLittle) {
            throw new TableException(file + ": " + tooLittle.getMessage());
        }
        return Main.ALL_MEASURED;
    }

    private List<Truth> truths(Path folder) throws IOException {
        Path file = table == null ? folder.resolve("truth.tsv") : table;
        if (!Files.isDirectory(folder) || !Files.isRegularFile(file)) {
            throw new ParameterException(
                    command.commandLine(),
                    Files.isDirectory(folder) ? "No such table: " + file : "No such folder: " + folder);
        }
        if (!PhotoFiles.name(plot).toLowerCase(Locale.ROOT).endsWith(".svg")) {
            throw new ParameterException(command.commandLine(), "--plot must end in .svg, but is " + plot);
        }
        List<Truth> truths = Truth.read(file, folder).stream()
                .filter(truth -> fingers.isEmpty() || fingers.contains(truth.finger()))
                .toList();
        if (truths.isEmpty()) {
            throw new ParameterException(command.commandLine(), file + " has no widths for " + fingers);
        }
        return truths;
    }

    private List<Trial> measure(RingSizer sizer, List<Truth> truths) {
        Map<Path, List<Truth>> byPhoto =
                truths.stream().collect(Collectors.groupingBy(Truth::photo, LinkedHashMap::new, Collectors.toList()));
        List<Trial> trials = new ArrayList<>();
        int done = 0;
        for (Map.Entry<Path, List<Truth>> photo : byPhoto.entrySet()) {
            progress(++done, byPhoto.size(), PhotoFiles.name(photo.getKey()));
            Map<Finger, Measurement> results = sizer.measureAll(PhotoSource.of(photo.getKey())).stream()
                    .collect(Collectors.toMap(Measurement::finger, result -> result));
            photo.getValue()
                    .forEach(
                            truth -> trials.add(new Trial(truth, Objects.requireNonNull(results.get(truth.finger())))));
        }
        return trials;
    }

    private List<Trial> measureViews(RingSizer sizer, List<ViewGroup> groups) {
        List<Trial> trials = new ArrayList<>();
        int done = 0;
        for (ViewGroup group : groups) {
            progress(++done, groups.size(), group.name());
            try {
                List<PhotoSource> photos =
                        group.photos().stream().map(PhotoSource::of).toList();
                // A capture may end with one frame.
                for (SizingResult result :
                        photos.size() == 1 ? sizer.measureAll(photos.get(0)) : sizer.measureAllViews(photos)) {
                    group.truths().stream()
                            .filter(truth -> truth.finger() == result.finger())
                            .forEach(truth -> trials.add(new Trial(truth, result)));
                }
            } catch (IllegalArgumentException | IllegalStateException wrongUse) {
                throw new ParameterException(
                        command.commandLine(), "The group " + group.name() + ": " + wrongUse.getMessage(), wrongUse);
            }
        }
        return trials;
    }

    private void progress(int done, int all, String name) {
        command.commandLine().getErr().printf(Locale.ROOT, "[%d/%d] %s%n", done, all, Main.printable(name));
    }

    static final class SystemName implements ITypeConverter<SizeSystem> {
        @Override
        public SizeSystem convert(String name) {
            return Systems.named(name).orElseThrow(() -> new TypeConversionException("write " + Systems.NAMES));
        }
    }
}
