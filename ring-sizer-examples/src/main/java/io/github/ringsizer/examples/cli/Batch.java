package io.github.ringsizer.examples.cli;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.github.ringsizer.CombinedMeasurement;
import io.github.ringsizer.Inspection;
import io.github.ringsizer.Measurement;
import io.github.ringsizer.RingSizer;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.photo.PhotoSource;
import io.github.ringsizer.result.FailReason;
import io.github.ringsizer.size.SizeSystem;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Runs the sizer over photos, writing pictures and progress on the way. */
final class Batch {
    /** One finger of one photo. */
    record Result(Measurement measurement, JsonObject json) {
        Result(Measurement measurement, Locale locale) {
            this(measurement, JsonParser.parseString(measurement.toJson(locale)).getAsJsonObject());
        }

        void addTimings() {
            JsonObject times = new JsonObject();
            measurement
                    .stageTimes()
                    .forEach((stage, time) -> times.addProperty(stage, Math.round(time.toNanos() / 1e4) / 100.0));
            json.add("timings_ms", times);
        }
    }

    private final RingSizer sizer;
    private final FingerChoice fingers;
    private final @Nullable Path overlay;
    private final boolean timings;
    private final Locale locale;
    private final PrintWriter progress;
    private final Set<String> pictureFolders = new HashSet<>();
    private boolean complete = true;
    private boolean written = true;

    Batch(
            RingSizer sizer,
            FingerChoice fingers,
            @Nullable Path overlay,
            boolean timings,
            Locale locale,
            PrintWriter progress) {
        this.locale = locale;
        this.timings = timings;
        this.sizer = sizer;
        this.fingers = fingers;
        this.overlay = overlay;
        this.progress = progress;
    }

    /** The exit status so far. */
    int status() {
        return !written ? Main.NOT_WRITTEN : complete ? Main.ALL_MEASURED : Main.NOT_MEASURED;
    }

    List<JsonObject> measureOne(PhotoFile photo) {
        return measure(photo.path(), overlay).stream().map(Result::json).toList();
    }

    void measureEach(List<PhotoFile> photos, Consumer<Result> output) {
        int measured = 0;
        for (int i = 0; i < photos.size(); i++) {
            PhotoFile photo = photos.get(i);
            List<Result> results =
                    measure(photo.path(), overlay == null ? null : within(overlay, pictureFolder(photo)));
            results.forEach(result -> result.json.addProperty("file", photo.name()));
            results.forEach(output);
            String summary =
                    results.stream().map(result -> summary(result.measurement)).collect(Collectors.joining("; "));
            progress.printf(
                    Locale.ROOT, "[%d/%d] %s: %s%n", i + 1, photos.size(), Main.printable(photo.name()), summary);
            measured += results.stream().allMatch(result -> result.measurement.isMeasured()) ? 1 : 0;
        }
        progress.printf(Locale.ROOT, "%d of %d measured%n", measured, photos.size());
    }

    /** One combined answer for each finger. */
    List<JsonObject> combine(List<PhotoFile> photos) {
        Map<Finger, List<Result>> byFinger = new EnumMap<>(Finger.class);
        measureEach(
                photos,
                result -> byFinger.computeIfAbsent(result.measurement.finger(), finger -> new ArrayList<>())
                        .add(result));
        List<JsonObject> answers = new ArrayList<>();
        for (List<Result> shots : byFinger.values()) {
            CombinedMeasurement combined =
                    sizer.combine(shots.stream().map(Result::measurement).toList());
            answers.add(json(combined, photos, shots));
        }
        return answers;
    }

    /** One answer for each finger from views of one still hand. A view that fails does not fail the answer. */
    List<JsonObject> views(List<PhotoFile> photos) {
        List<CombinedMeasurement> answers = fingers.measureViews(
                sizer,
                photos.stream().map(photo -> PhotoSource.of(photo.path())).toList());
        complete &= answers.stream().allMatch(CombinedMeasurement::isMeasured);
        if (overlay != null) {
            for (CombinedMeasurement answer : answers) {
                write(overlay, answer.finger(), file -> PhotoFiles.write(answer.viewsPicture(), file));
            }
            for (PhotoFile photo : photos) {
                Path picture = within(overlay, pictureFolder(photo));
                fingers.inspect(sizer, PhotoSource.of(photo.path())).forEach(inspection -> draw(inspection, picture));
            }
        }
        return answers.stream()
                .map(answer -> json(
                        answer,
                        photos,
                        IntStream.range(0, photos.size())
                                .mapToObj(i -> named(answer.measurements().get(i), photos.get(i)))
                                .toList()))
                .toList();
    }

    private Result named(Measurement measurement, PhotoFile photo) {
        Result result = new Result(measurement, locale);
        if (timings) {
            result.addTimings();
        }
        result.json.addProperty("file", photo.name());
        return result;
    }

    private JsonObject json(CombinedMeasurement combined, List<PhotoFile> photos, List<Result> shots) {
        JsonObject json = JsonParser.parseString(combined.toJson(locale)).getAsJsonObject();
        IntStream.range(0, shots.size())
                .forEach(i -> json.getAsJsonArray("measurements").set(i, shots.get(i).json));
        combined.outlierIndices()
                .forEach(i -> progress.println("Dropped as an outlier: "
                        + Main.printable(photos.get(i).name()) + ", " + name(combined.finger())));
        return json;
    }

    private List<Result> measure(Path photo, @Nullable Path picture) {
        List<Result> results;
        try {
            PhotoSource source = PhotoSource.of(photo);
            results = picture == null
                    ? fingers.measure(sizer, source).stream()
                            .map(result -> new Result(result, locale))
                            .toList()
                    : fingers.inspect(sizer, source).stream()
                            .map(inspection -> new Result(draw(inspection, picture), locale))
                            .toList();
        } catch (UncheckedIOException e) {
            // A file that cannot be opened must not stop a folder: it gets an empty file's result with its own cause.
            results = fingers.measure(sizer, PhotoSource.of(new byte[0])).stream()
                    .map(result -> new Result(result, locale))
                    .toList();
            results.forEach(result -> result.json.addProperty("fail_detail", Main.describe(e)));
        }
        if (timings) {
            results.forEach(Result::addTimings);
        }
        complete &= results.stream().allMatch(result -> result.measurement.isMeasured());
        return results;
    }

    private Measurement draw(Inspection inspection, Path picture) {
        write(picture, inspection.measurement().finger(), inspection::writePictures);
        return inspection.measurement();
    }

    private void write(Path picture, Finger finger, Consumer<Path> writer) {
        try {
            writer.accept(fingers == FingerChoice.ALL ? within(picture, name(finger)) : picture);
        } catch (UncheckedIOException e) {
            progress.println("ring-sizer: the pictures were not written: " + Main.describe(e));
            written = false;
        }
    }

    /** A folder name of the photo's own, in letters that every file system and locale can take. */
    private String pictureFolder(PhotoFile photo) {
        String stem = PhotoFiles.name(photo.path()).replaceAll("[^\\w.-]", "_");
        String folder = stem + ".debug";
        for (int copy = 2; !pictureFolders.add(folder.toLowerCase(Locale.ROOT)); copy++) {
            folder = stem + "." + copy + ".debug";
        }
        return folder;
    }

    private static Path within(Path picture, String folder) {
        return picture.resolveSibling(folder).resolve(picture.getFileName());
    }

    private static String name(Finger finger) {
        return finger.name().toLowerCase(Locale.ROOT);
    }

    private static String summary(Measurement result) {
        return result.failReason()
                .map(FailReason::code)
                .orElseGet(() -> String.format(
                        Locale.ROOT,
                        "%.1f mm, US %s, %s",
                        10 * result.fingerOuterDiameterCm().orElseThrow(),
                        result.ringSize().orElseThrow().in(SizeSystem.US),
                        result.confidenceLevel().orElseThrow()));
    }
}
