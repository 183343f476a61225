package io.github.ringsizer.examples.cli;

import io.github.ringsizer.RingSizer;
import io.github.ringsizer.edge.EdgeRefiner;
import io.github.ringsizer.examples.Sample;
import io.github.ringsizer.examples.endurance.MemoryTrend;
import io.github.ringsizer.examples.endurance.Workload;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Runs the library for a long time and watches the process's memory. */
@Command(
        name = "endurance",
        description = "Checks that resident memory stays level; exits with 1 if it grows by over 10%%.",
        footer = "%nFix the heap's size, or its growth counts too: java -Xms256m -Xmx256m -XX:+AlwaysPreTouch -jar ...",
        sortOptions = false,
        usageHelpWidth = 110)
@SuppressWarnings("NullAway.Init")
final class EnduranceCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Option(names = "--calls", paramLabel = "N", description = "Mixed good and bad calls (default ${DEFAULT-VALUE}).")
    private int calls = 5000;

    @Option(
            names = "--cycles",
            paramLabel = "N",
            description = "Cycles of build, measure and close (default ${DEFAULT-VALUE}).")
    private int cycles = 200;

    @Option(
            names = "--photos",
            arity = "1..*",
            paramLabel = "FILE",
            description = "Photos to mix in beside the bundled sample.")
    private List<Path> photos = List.of();

    @Mixin
    HelpOption help;

    @Override
    public Integer call() throws IOException {
        if (Math.min(calls, cycles) < MemoryTrend.MIN_STEPS) {
            throw new ParameterException(
                    command.commandLine(), "--calls and --cycles must be " + MemoryTrend.MIN_STEPS + " or more");
        }
        MemoryTrend overCalls = overCalls();
        command.commandLine().getOut().println(calls + " calls: " + overCalls);
        MemoryTrend overCycles = MemoryTrend.of(cycles, false, cycle -> {
            try (RingSizer sizer = RingSizer.builder().build()) {
                sizer.measure(Sample.jpeg());
            }
        });
        command.commandLine().getOut().println(cycles + " cycles: " + overCycles);
        return overCalls.isLevel() && overCycles.isLevel() ? 0 : 1;
    }

    private MemoryTrend overCalls() throws IOException {
        List<byte[]> files = new ArrayList<>();
        for (Path photo : photos) {
            files.add(Files.readAllBytes(photo));
        }
        EdgeRefiner throwing = region -> {
            throw new UnsupportedOperationException();
        };
        try (RingSizer sizer = RingSizer.builder().build();
                RingSizer faulty = RingSizer.builder().edgeRefiner(throwing).build()) {
            return MemoryTrend.of(calls, true, new Workload(sizer, faulty, files)::call);
        }
    }
}
