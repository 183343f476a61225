package io.github.ringsizer.accuracy;

import static io.github.ringsizer.testing.Fixtures.builder;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.ringsizer.Measurement;
import io.github.ringsizer.RingSizer;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.internal.math.Stats;
import io.github.ringsizer.photo.PhotoSource;
import io.github.ringsizer.testing.Fixtures;
import io.github.ringsizer.testing.Scores;
import io.github.ringsizer.testing.Shared;
import io.github.ringsizer.testing.scene.RenderedScene;
import io.github.ringsizer.testing.scene.Scene;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The accuracy that the docs promise for ordinary rendered scenes, with default options. */
class AccuracyTest {
    private static final List<Finger> FINGERS = List.of(Finger.INDEX, Finger.MIDDLE, Finger.RING);

    private record Case(Measurement result, double trueMm, int skinTone) {
        double error() {
            return Fixtures.millimetres(result) - trueMm;
        }

        double halfWidth() {
            return 10 * result.uncertaintyCm().orElseThrow();
        }
    }

    @Test
    void onTheSharedScenes() {
        List<Case> cases = new ArrayList<>();
        try (RingSizer sizer = builder().build()) {
            for (Map<String, String> row : Shared.table("scenes/truth.tsv")) {
                for (Finger finger : FINGERS) {
                    cases.add(new Case(
                            sizer.measure(PhotoSource.of(Shared.file("scenes/" + row.get("file"))), finger),
                            Double.parseDouble(row.get(finger.name().toLowerCase(Locale.ROOT) + "_mm")),
                            Integer.parseInt(row.get("skin_1_to_6"))));
                }
            }
        }
        assertAccurate(cases, 0.7);
    }

    @Test
    void aLevelPhotoWithItsFocalLengthStaysHigh() {
        Scores scores = new Scores();
        try (RingSizer sizer = builder().build()) {
            Shared.table("scenes/truth.tsv").stream()
                    .filter(row -> Boolean.parseBoolean(row.get("exif")) && Double.parseDouble(row.get("tilt_deg")) < 8)
                    .forEach(row -> scores.add(
                            sizer.measureAll(PhotoSource.of(Shared.file("scenes/" + row.get("file")))),
                            Shared.widths(row)));
        }
        assertThat(scores.shareHigh()).isGreaterThanOrEqualTo(0.9);
    }

    @Test
    @Tag("slow")
    void onOurOwnScenes() {
        List<Case> cases = new ArrayList<>();
        try (RingSizer sizer = builder().build()) {
            for (int seed = 0; seed < 18; seed++) {
                RenderedScene scene = Scene.seeded(9000 + seed)
                        .size(1536, 2048)
                        .skinTone(1 + seed % 6)
                        .render();
                FINGERS.forEach(finger -> cases.add(new Case(
                        sizer.measure(PhotoSource.of(scene.jpeg()), finger), scene.widthMm(finger), scene.skinTone())));
            }
        }
        // The card lies beside the hand here, so fingers are seen from further aside than in the shared scenes.
        assertAccurate(cases, 0.8);
    }

    @Test
    void confidenceFallsAndTheIntervalWidensAsAPhotoGetsWorse() {
        List<Measurement> results = DoubleStream.of(0.8, 2.5, 4, 5.5)
                .mapToObj(blur -> Fixtures.measure(
                        Fixtures.truthful(),
                        Fixtures.EASY.defocus(blur).render().jpeg()))
                .toList();

        assertThat(results)
                .extracting(result -> -result.confidence().orElseThrow())
                .isSorted()
                .doesNotHaveDuplicates();
        assertThat(results)
                .extracting(result -> result.uncertaintyCm().orElseThrow())
                .isSorted();
    }

    private static void assertAccurate(List<Case> all, double maxHalfWidth) {
        List<Case> measured = all.stream().filter(c -> c.result.isMeasured()).toList();
        double[] errors =
                measured.stream().mapToDouble(c -> Math.abs(c.error())).toArray();

        assertThat((double) measured.size() / all.size()).as("share measured").isGreaterThanOrEqualTo(0.94);
        assertThat(Stats.mean(errors)).as("mean error").isLessThanOrEqualTo(0.20);
        assertThat(Stats.mean(measured.stream().mapToDouble(Case::error).toArray()))
                .as("bias")
                .isBetween(-0.08, 0.08);
        assertThat(Stats.quantile(errors, 0.95)).as("95th percentile").isLessThanOrEqualTo(0.45);
        assertThat(measured)
                .filteredOn(
                        c -> Math.abs(c.error()) > 0.8 && c.result.confidence().orElseThrow() > 0.85)
                .isEmpty();
        assertThat(Stats.mean(measured.stream()
                        .mapToDouble(c -> Math.abs(c.error()) <= c.halfWidth() ? 1 : 0)
                        .toArray()))
                .as("coverage")
                .isGreaterThanOrEqualTo(0.9);
        assertThat(Stats.mean(measured.stream().mapToDouble(Case::halfWidth).toArray()))
                .as("half-width, which allows for fingers that are not round")
                .isLessThanOrEqualTo(maxHalfWidth);
        assertThat(measured.stream()
                        .collect(Collectors.groupingBy(
                                Case::skinTone, Collectors.averagingDouble(c -> Math.abs(c.error())))))
                .hasSize(6)
                .allSatisfy((tone, error) ->
                        assertThat(error).as("skin tone %d", tone).isLessThanOrEqualTo(0.30));
    }
}
