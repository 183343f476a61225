package io.github.ringsizer.examples.cli;

import io.github.ringsizer.Inspection;
import io.github.ringsizer.Measurement;
import io.github.ringsizer.RingSizer;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.photo.PhotoSource;
import io.github.ringsizer.result.FailReason;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Runs the sizer over photos, writing results, pictures and progress. Its methods tell whether all was measured. */
final class Batch {
    private final RingSizer sizer;
    private final Finger finger;
    private final @Nullable Path overlay;
    private final JsonOutput output;
    private final PrintWriter progress;
    private boolean complete = true;

    Batch(RingSizer sizer, Finger finger, @Nullable Path overlay, JsonOutput output, PrintWriter progress) {
        this.sizer = sizer;
        this.finger = finger;
        this.overlay = overlay;
        this.output = output;
        this.progress = progress;
    }

    boolean measureOne(Path photo) throws IOException {
        output.document(measure(photo, overlay).toJson());
        return complete;
    }

    boolean measureEach(List<Path> photos) throws IOException {
        int measured = 0;
        for (int i = 0; i < photos.size(); i++) {
            Path photo = photos.get(i);
            Path picture = overlay == null
                    ? null
                    : overlay.resolveSibling(photo.getFileName() + ".debug").resolve(overlay.getFileName());
            Measurement result = measure(photo, picture);
            output.line(photo, result.toJson());
            progress.printf(
                    Locale.ROOT,
                    "[%d/%d] %s: %s%n",
                    i + 1,
                    photos.size(),
                    Main.printable(PhotoFiles.name(photo)),
                    summary(result));
            measured += result.isMeasured() ? 1 : 0;
        }
        progress.printf(Locale.ROOT, "%d of %d measured%n", measured, photos.size());
        return complete;
    }

    private Measurement measure(Path photo, @Nullable Path picture) {
        Measurement result;
        try {
            result = picture == null ? sizer.measure(PhotoSource.of(photo), finger) : draw(photo, picture);
        } catch (UncheckedIOException e) {
            // A file that cannot be opened must not stop a folder: it gets an empty file's result with its own cause.
            output.explainNext(Main.describe(e));
            result = sizer.measure(PhotoSource.of(new byte[0]), finger);
        }
        complete &= result.isMeasured();
        return result;
    }

    private Measurement draw(Path photo, Path picture) {
        Inspection inspection = sizer.inspect(PhotoSource.of(photo), finger);
        try {
            inspection.writePictures(picture);
        } catch (UncheckedIOException e) {
            progress.println("ring-sizer: the pictures were not written: " + Main.describe(e));
            complete = false;
        }
        return inspection.measurement();
    }

    private static String summary(Measurement result) {
        return result.failReason()
                .map(FailReason::code)
                .orElseGet(() -> String.format(
                        Locale.ROOT,
                        "%.1f mm, %s",
                        10 * result.fingerOuterDiameterCm().orElseThrow(),
                        result.confidenceLevel().orElseThrow()));
    }
}
