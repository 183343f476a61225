package shop;

import io.github.ringsizer.RingSizer;
import io.github.ringsizer.photo.PhotoSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Takes the steps named by the arguments, in order, in one process. Prints "done" if all succeed. */
public final class Steps {
    private Steps() {}

    public static void main(String[] steps) throws Exception {
        for (String step : steps) {
            switch (step) {
                case "measure" -> measure("hand.jpg");
                case "refused" -> refused();
                case "heic" -> measure("sample.heic");
                case "interrupted" -> Interruptions.pending();
                case "interrupting" -> Interruptions.repeated();
                case "onnx" -> OwnModel.run();
                case "onnx-version" -> OwnModel.printVersion();
                case "onnx-elsewhere" -> Deployment.runOwnModelApart();
                case "opencv" -> OwnOpenCv.run();
                default -> throw new IllegalArgumentException(step);
            }
        }
        System.out.println("done");
    }

    /** Builds a sizer, measures, draws the picture and closes it. */
    static void measure(String photo) throws IOException {
        try (RingSizer sizer = RingSizer.builder().build()) {
            var inspection = sizer.inspect(PhotoSource.of(Files.readAllBytes(Path.of(photo))));
            inspection.overlay();
            if (photo.equals("hand.jpg")) {
                double width = inspection.measurement().fingerOuterDiameterCm().orElseThrow();
                check(Math.abs(width - 1.8) < 0.03, "The sample's finger measured " + width);
            }
        }
    }

    private static void refused() {
        try (RingSizer sizer = RingSizer.builder().build()) {
            throw new AssertionError("Built " + sizer);
        } catch (IllegalStateException expected) {
            System.out.println("refused");
        }
    }

    static void check(boolean holds, String otherwise) {
        if (!holds) {
            throw new AssertionError(otherwise);
        }
    }
}
