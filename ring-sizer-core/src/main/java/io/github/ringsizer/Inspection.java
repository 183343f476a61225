package io.github.ringsizer;

import io.github.ringsizer.internal.overlay.Exhibit;
import io.github.ringsizer.internal.overlay.Overlay;
import io.github.ringsizer.internal.overlay.StagePictures;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/**
 * A measurement with pictures of how it came about, drawn when asked for. Unlike a {@link Measurement} it holds the
 * photo, so do not keep it long. Every card that was found is blanked unless the builder opted out; <b>where no card
 * was found, nothing could be blanked</b>.
 */
public final class Inspection {
    private static final String STAGE_FOLDER = "edge_refinement_debug";

    private final Measurement measurement;
    private final Exhibit exhibit;

    Inspection(Measurement measurement, Exhibit exhibit) {
        this.measurement = measurement;
        this.exhibit = exhibit;
    }

    /** {@return the measurement} */
    public Measurement measurement() {
        return measurement;
    }

    /** {@return the photo with what was found drawn on it and the result beneath, also for a failure} */
    public BufferedImage overlay() {
        return Overlay.draw(
                exhibit, Headline.of(measurement.verdict()), measurement.hint().orElse(""));
    }

    /** {@return 12 pictures of the stages in order, by names such as {@code 01_axis}; one not reached says so} */
    public Map<String, BufferedImage> stagePictures() {
        return StagePictures.draw(exhibit);
    }

    /**
     * Writes the overlay, and the stage pictures into {@code edge_refinement_debug} beside it. All are PNG, but for an overlay whose name says JPEG.
     *
     * @param overlayFile where the overlay goes; its folders are made, and files are replaced
     * @throws UncheckedIOException if writing fails
     */
    public void writePictures(Path overlayFile) {
        try {
            Path folder = Files.createDirectories(overlayFile.toAbsolutePath().resolveSibling(STAGE_FOLDER));
            write(overlay(), overlayFile);
            for (Map.Entry<String, BufferedImage> picture : stagePictures().entrySet()) {
                write(picture.getValue(), folder.resolve(picture.getKey() + ".png"));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void write(BufferedImage picture, Path file) throws IOException {
        // Through memory, since ImageIO would otherwise cache the pixels in a temporary file.
        try (var stream = Files.newOutputStream(file);
                var output = new MemoryCacheImageOutputStream(stream)) {
            ImageIO.write(picture, file.toString().matches("(?is).*\\.jpe?g") ? "jpeg" : "png", output);
        }
    }
}
