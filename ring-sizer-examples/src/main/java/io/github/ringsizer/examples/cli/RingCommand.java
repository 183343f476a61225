package io.github.ringsizer.examples.cli;

import com.google.gson.JsonParser;
import io.github.ringsizer.RingMeasurement;
import io.github.ringsizer.RingSizer;
import io.github.ringsizer.photo.PhotoSource;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Measures a loose ring. */
@Command(
        name = "ring",
        description = "Measures a ring that lies on or beside a bank card, and prints JSON.",
        abbreviateSynopsis = true,
        sortOptions = false,
        usageHelpWidth = 110)
@SuppressWarnings("NullAway.Init")
final class RingCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Option(
            names = "--input",
            arity = "1..*",
            required = true,
            paramLabel = "FILE|DIR",
            description = "1 to 12 photos of one ring, or a folder of them.")
    private List<Path> inputs = List.of();

    @Option(names = "--output", paramLabel = "FILE", description = "Where the JSON goes (default: standard output).")
    private @Nullable Path output;

    @Option(
            names = "--debug",
            paramLabel = "OVERLAY.png",
            description = "Write the overlay. Of several photos, each gets its position before the extension.")
    private @Nullable Path overlay;

    @Option(names = "--show-card", description = "Do not blank the card's face in pictures.")
    private boolean showCard;

    @Option(
            names = "--locale",
            paramLabel = "TAG",
            description = "The hints' language, such as de or zh-CN (default: en).")
    private Locale locale = Locale.ENGLISH;

    @Mixin
    private SizingOptions sizing;

    @Mixin
    private SizerOptions options;

    @Mixin
    HelpOption help;

    @Override
    public Integer call() throws IOException {
        List<PhotoFile> photos = PhotoFiles.named(inputs, command);
        List<Path> pictures = IntStream.range(0, overlay == null ? 0 : photos.size())
                .mapToObj(i -> pictureFile(i, photos.size()))
                .toList();
        PhotoFiles.requireSafeTargets(output, pictures, photos, sizing, command);
        List<PhotoSource> sources =
                photos.stream().map(photo -> PhotoSource.of(photo.path())).toList();
        // A landmarker that finds nothing spares loading the hand's models.
        try (RingSizer sizer = options.build(
                        command,
                        builder -> sizing.applyTo(builder.blankCard(!showCard).handLandmarker(photo -> List.of())));
                JsonOutput json = JsonOutput.open(output, command.commandLine().getOut())) {
            RingMeasurement result = measure(sizer, sources);
            json.document(List.of(JsonParser.parseString(result.toJson(locale)).getAsJsonObject()));
            for (int i = 0; i < pictures.size(); i++) {
                write(sizer.ringOverlay(sources.get(i)), pictures.get(i));
            }
            return result.isMeasured() ? Main.ALL_MEASURED : Main.NOT_MEASURED;
        }
    }

    private RingMeasurement measure(RingSizer sizer, List<PhotoSource> sources) {
        try {
            return sizer.measureRing(sources);
        } catch (IllegalArgumentException | IllegalStateException wrongUse) {
            throw new ParameterException(command.commandLine(), String.valueOf(wrongUse.getMessage()), wrongUse);
        }
    }

    private Path pictureFile(int photo, int count) {
        Path file = Objects.requireNonNull(overlay);
        return count == 1
                ? file
                : file.resolveSibling(PhotoFiles.name(file).replaceFirst("(\\.[^.]*)?$", "-" + photo + "$1"));
    }

    private static void write(BufferedImage picture, Path file) {
        try {
            PhotoFiles.write(picture, file);
        } catch (UncheckedIOException e) {
            throw new OutputException(Main.describe(e));
        }
    }
}
