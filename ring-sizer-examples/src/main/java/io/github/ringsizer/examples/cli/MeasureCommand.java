package io.github.ringsizer.examples.cli;

import com.google.gson.JsonObject;
import io.github.ringsizer.RingSizer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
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

/** Measures a photo, or several. */
@Command(
        name = "ring-sizer",
        description = "Measures a finger in a photo of a hand beside a bank card, and prints JSON.",
        subcommands = {RingCommand.class, EvaluateCommand.class, ServeCommand.class, EnduranceCommand.class},
        mixinStandardHelpOptions = true,
        versionProvider = MeasureCommand.Version.class,
        abbreviateSynopsis = true,
        sortOptions = false,
        usageHelpWidth = 110,
        footer = "%nExit status: 0 all measured, 1 some photo not measured, 2 wrong usage, 3 output not written.")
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

    @Option(
            names = "--input",
            arity = "1..*",
            paramLabel = "FILE|DIR",
            description = "A photo; or a folder or several photos, which give one JSON object a line.")
    private List<Path> inputs = List.of();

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
            description = "auto, index (default), middle, ring, pinky or all.")
    private FingerChoice fingers = FingerChoice.INDEX;

    @Option(names = "--combine", description = "Join the photos, all of one hand, into one answer.")
    private boolean combine;

    @Option(
            names = "--views",
            description =
                    "Fit 2 to 12 photos of one still hand together. --debug then draws the cameras and their rays.")
    private boolean views;

    @Option(
            names = "--locale",
            paramLabel = "TAG",
            description = "The hints' language, such as de or zh-CN (default: en).")
    private Locale locale = Locale.ENGLISH;

    @Option(names = "--timings", description = "Add the time of each stage, as timings_ms.")
    private boolean timings;

    @Mixin
    private SizingOptions sizing;

    @Mixin
    private SizerOptions options;

    @Override
    public Integer call() throws IOException {
        if (combine && fingers == FingerChoice.AUTO) {
            throw usage("--combine needs a named finger or all, since auto may pick another in each photo");
        }
        if (views && combine) {
            throw usage("Give --views or --combine, not both");
        }
        if (inputs.isEmpty()) {
            throw usage("Missing required option: '--input=FILE|DIR'");
        }
        List<PhotoFile> photos = PhotoFiles.named(inputs, command);
        PhotoFiles.requireSafeTargets(output, Stream.ofNullable(overlay).toList(), photos, sizing, command);
        boolean several = inputs.size() > 1 || Files.isDirectory(inputs.get(0));
        try (RingSizer sizer = options.build(command, builder -> sizing.applyTo(builder.blankCard(!showCard)));
                JsonOutput json = JsonOutput.open(output, command.commandLine().getOut())) {
            Batch batch = new Batch(
                    sizer,
                    fingers,
                    overlay,
                    timings,
                    locale,
                    command.commandLine().getErr());
            if (views) {
                json.document(measureViews(batch, photos));
            } else if (combine) {
                json.document(batch.combine(photos));
            } else if (several) {
                batch.measureEach(photos, result -> json.line(result.json()));
            } else {
                json.document(batch.measureOne(photos.get(0)));
            }
            return batch.status();
        }
    }

    private List<JsonObject> measureViews(Batch batch, List<PhotoFile> photos) {
        try {
            return batch.views(photos);
        } catch (IllegalArgumentException | IllegalStateException wrongUse) {
            throw usage(String.valueOf(wrongUse.getMessage()));
        }
    }

    private ParameterException usage(String problem) {
        return new ParameterException(command.commandLine(), problem);
    }
}
