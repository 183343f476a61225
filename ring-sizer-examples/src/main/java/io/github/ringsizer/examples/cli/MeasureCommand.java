package io.github.ringsizer.examples.cli;

import io.github.ringsizer.RingSizer;
import io.github.ringsizer.hand.Finger;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Measures a photo, or a folder of them. */
@Command(
        name = "ring-sizer",
        description = "Measures a finger in a photo of a hand beside a bank card, and prints JSON.",
        subcommands = EvaluateCommand.class,
        mixinStandardHelpOptions = true,
        versionProvider = MeasureCommand.Version.class,
        abbreviateSynopsis = true,
        sortOptions = false,
        usageHelpWidth = 110,
        footer = "%nExit status: 0 all measured, 1 some photo not measured, 2 wrong usage.")
@SuppressWarnings("NullAway.Init")
final class MeasureCommand implements Callable<Integer> {
    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"ring-sizer " + Main.class.getPackage().getImplementationVersion()};
        }
    }

    @Spec
    private CommandSpec command;

    @Option(names = "--input", paramLabel = "FILE|DIR", description = "A photo, or a folder: one JSON object a line.")
    private @Nullable Path input;

    @Option(names = "--output", paramLabel = "FILE", description = "Where the JSON goes (default: standard output).")
    private @Nullable Path output;

    @Option(
            names = "--debug",
            paramLabel = "OVERLAY.png",
            description =
                    "Write the overlay, and stage pictures beside it. Of several results, each gets a folder there.")
    private @Nullable Path overlay;

    @Option(names = "--show-card", description = "Do not blank the card's face in pictures.")
    private boolean showCard;

    @Option(
            names = "--finger-index",
            paramLabel = "FINGER",
            description = "auto, index (default), middle, ring or pinky.")
    private Finger finger = Finger.INDEX;

    @Mixin
    private SizerOptions options;

    @Override
    public Integer call() throws IOException {
        if (input == null || !Files.exists(input)) {
            throw usage(
                    input == null ? "Missing required option: '--input=FILE|DIR'" : "No such file or folder: " + input);
        }
        boolean isFolder = Files.isDirectory(input);
        List<Path> photos = isFolder ? PhotoFiles.in(input) : List.of(input);
        if (photos.isEmpty()) {
            throw usage("No file in " + input + " has an image extension");
        }
        requireSafeTargets(photos);
        try (RingSizer sizer = options.build(command, builder -> builder.blankCard(!showCard));
                JsonOutput json = JsonOutput.open(output, command.commandLine().getOut())) {
            Batch batch = new Batch(
                    sizer, finger, overlay, json, command.commandLine().getErr());
            return (isFolder ? batch.measureEach(photos) : batch.measureOne(input))
                    ? Main.ALL_MEASURED
                    : Main.NOT_MEASURED;
        }
    }

    private void requireSafeTargets(List<Path> photos) throws IOException {
        if (output != null
                && overlay != null
                && output.toAbsolutePath()
                        .normalize()
                        .equals(overlay.toAbsolutePath().normalize())) {
            throw usage("--output and --debug name the same file");
        }
        for (Path target : Stream.of(output, overlay).filter(Objects::nonNull).toList()) {
            if (Files.isDirectory(target)) {
                throw usage(target + " is a folder; name a file to write");
            }
            for (Path photo : photos) {
                if (PhotoFiles.isSame(target, photo)) {
                    throw usage("Writing " + target + " would replace a photo that is to be measured");
                }
            }
        }
    }

    private ParameterException usage(String problem) {
        return new ParameterException(command.commandLine(), problem);
    }
}
