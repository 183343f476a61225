package io.github.ringsizer.examples.cli;

import io.github.ringsizer.RingSizer;
import io.github.ringsizer.RingSizerBuilder;
import io.github.ringsizer.edge.EdgeMethod;
import io.github.ringsizer.hand.AxisMethod;
import io.github.ringsizer.photo.PhotoLimits;
import io.github.ringsizer.size.Calibration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The flags that set up a {@link RingSizer}. A flag that is not given leaves the library's default. */
final class SizerOptions {
    @Option(names = "--edge-method", paramLabel = "METHOD", description = "auto (default), contour, sobel or compare.")
    private @Nullable EdgeMethod edgeMethod;

    @Option(
            names = "--axis-method",
            paramLabel = "METHOD",
            description = "endpoints, linear_fit (default), median_direction or pca.")
    private @Nullable AxisMethod axisMethod;

    @Option(names = "--sobel-threshold", paramLabel = "N", description = "The least gradient of an edge (default 15).")
    private @Nullable Double sobelThreshold;

    @Option(names = "--sobel-kernel-size", paramLabel = "N", description = "3 (default), 5 or 7.")
    private @Nullable Integer sobelKernelSize;

    @Option(names = "--no-subpixel", description = "Keep Sobel edges on whole samples.")
    private boolean noSubpixel;

    @Option(
            names = "--px-per-cm",
            paramLabel = "N",
            description = "A known scale: no card search and, by itself, no height correction.")
    private @Nullable Double pixelsPerCm;

    @Option(
            names = "--camera-distance-mm",
            paramLabel = "MM",
            description = "With --px-per-cm as on the table: how far above it the camera stands.")
    private @Nullable Double cameraDistanceMm;

    @Option(
            names = "--card-size-mm",
            split = ",",
            paramLabel = "N",
            description = "Length, width and corner radius of a card that is no bank card.")
    private List<Double> cardSize = List.of();

    @Option(
            names = "--focal-length",
            paramLabel = "MM",
            description = "The 35 mm equivalent focal length (default: EXIF's, or 26).")
    private @Nullable Double focalLength;

    @Option(
            names = "--finger-height-ratio",
            paramLabel = "N",
            description = "The finger's height above the table, in its widths (default 0.67 to 0.75).")
    private @Nullable Double fingerHeightRatio;

    @Option(names = "--finger-height-mm", paramLabel = "MM", description = "That height in millimetres instead.")
    private @Nullable Double fingerHeightMm;

    @Option(names = "--max-bytes", paramLabel = "N", description = "The largest file to read (default 100 MiB).")
    private long maxBytes = PhotoLimits.defaults().maxBytes();

    @Option(names = "--max-pixels", paramLabel = "N", description = "The largest image to read (default 250 million).")
    private long maxPixels = PhotoLimits.defaults().maxPixels();

    @Option(
            names = "--media-types",
            split = ",",
            paramLabel = "TYPE",
            description = "The formats to read, such as image/jpeg (default: all).")
    private List<String> mediaTypes = List.of();

    @Option(
            names = "--calibration",
            split = ",",
            paramLabel = "N",
            description = "Slope, intercept and error, as evaluate prints them.")
    private List<Double> calibration = List.of();

    boolean isCalibrated() {
        return !calibration.isEmpty();
    }

    /** Builds a sizer from these flags and a command's own. A bad value is reported as wrong usage. */
    RingSizer build(CommandSpec command, Consumer<RingSizerBuilder> more) {
        boolean heightGiven = fingerHeightRatio != null || fingerHeightMm != null;
        if (pixelsPerCm != null && (focalLength != null || (heightGiven && cameraDistanceMm == null))) {
            throw new ParameterException(
                    command.commandLine(),
                    "--px-per-cm cannot go with a focal length, nor with a finger height unless --camera-distance-mm is given");
        }
        if (cameraDistanceMm != null && pixelsPerCm == null) {
            throw new ParameterException(command.commandLine(), "--camera-distance-mm needs --px-per-cm");
        }
        if (fingerHeightRatio != null && fingerHeightMm != null) {
            throw new ParameterException(
                    command.commandLine(), "Give --finger-height-ratio or --finger-height-mm, not both");
        }
        try {
            PhotoLimits limits = PhotoLimits.defaults().withMaxBytes(maxBytes).withMaxPixels(maxPixels);
            RingSizerBuilder builder = RingSizer.builder()
                    .subpixel(!noSubpixel)
                    .limits(mediaTypes.isEmpty() ? limits : limits.withMediaTypes(mediaTypes));
            Optional.ofNullable(edgeMethod).ifPresent(builder::edgeMethod);
            Optional.ofNullable(axisMethod).ifPresent(builder::axisMethod);
            Optional.ofNullable(sobelThreshold).ifPresent(builder::sobelThreshold);
            Optional.ofNullable(sobelKernelSize).ifPresent(builder::sobelKernelSize);
            Optional.ofNullable(pixelsPerCm).ifPresent(builder::pixelsPerCm);
            Optional.ofNullable(focalLength).ifPresent(builder::focalLength35mm);
            Optional.ofNullable(fingerHeightRatio).ifPresent(builder::fingerHeightRatio);
            Optional.ofNullable(fingerHeightMm).ifPresent(builder::fingerHeightMm);
            Optional.ofNullable(cameraDistanceMm).ifPresent(builder::cameraDistanceMm);
            if (cardSize.size() == 3) {
                builder.cardSizeMm(cardSize.get(0), cardSize.get(1), cardSize.get(2));
            } else if (!cardSize.isEmpty()) {
                throw new IllegalArgumentException("--card-size-mm takes length,width,radius, but got " + cardSize);
            }
            if (calibration.size() == 3) {
                builder.calibration(Calibration.of(calibration.get(0), calibration.get(1), calibration.get(2)));
            } else if (!calibration.isEmpty()) {
                throw new IllegalArgumentException("--calibration takes slope,intercept,error, but got " + calibration);
            }
            more.accept(builder);
            return builder.build();
        } catch (IllegalArgumentException e) {
            throw new ParameterException(command.commandLine(), e.getMessage(), e);
        }
    }
}
