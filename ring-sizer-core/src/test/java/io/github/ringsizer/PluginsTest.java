package io.github.ringsizer;

import static io.github.ringsizer.testing.Fixtures.SCENE;
import static io.github.ringsizer.testing.Fixtures.builder;
import static io.github.ringsizer.testing.Fixtures.measure;
import static io.github.ringsizer.testing.Fixtures.millimetres;
import static io.github.ringsizer.testing.Fixtures.truthful;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.ringsizer.card.Card;
import io.github.ringsizer.card.CardDetector;
import io.github.ringsizer.confidence.ConfidenceLevel;
import io.github.ringsizer.confidence.ConfidenceModel;
import io.github.ringsizer.edge.Edge;
import io.github.ringsizer.edge.EdgeMethod;
import io.github.ringsizer.edge.EdgePair;
import io.github.ringsizer.edge.EdgeRefiner;
import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.hand.AxisMethod;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.hand.Hand;
import io.github.ringsizer.hand.HandLandmarker;
import io.github.ringsizer.photo.PhotoSource;
import io.github.ringsizer.result.Warning;
import io.github.ringsizer.testing.Fixtures;
import io.github.ringsizer.testing.Refiners;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PluginsTest {
    @Test
    void aCardDetectorSetsTheScale() {
        List<Point> shuffled = new ArrayList<>(SCENE.cardCorners());
        Collections.swap(shuffled, 0, 1);

        Measurement result = measure(builder().cardDetector(photo -> List.of(Card.of(shuffled, 1, 0.2))));

        assertThat(result.cardCornersPx()).containsExactlyInAnyOrderElementsOf(shuffled);
        assertThat(millimetres(result)).isCloseTo(SCENE.widthMm(Finger.INDEX), within(0.3));
    }

    @Test
    void aLandmarkerSaysWhichFingerIsWhich() {
        HandLandmarker swapped =
                Fixtures.handWith(points -> IntStream.range(0, 4).forEach(i -> {
                    Collections.swap(points, 5 + i, 17 + i);
                    Collections.swap(points, 9 + i, 13 + i);
                }));

        assertThat(millimetres(measure(builder().handLandmarker(swapped))))
                .isCloseTo(SCENE.widthMm(Finger.PINKY), within(0.3));
    }

    @Test
    void anEdgeRefinerSetsTheWidth() {
        double contour = measure(builder().edgeMethod(EdgeMethod.CONTOUR))
                .silhouetteWidthPx()
                .orElseThrow();

        assertThat(measure(builder().edgeRefiner(Refiners.scaled(1.1)))
                        .silhouetteWidthPx()
                        .orElseThrow())
                .isCloseTo(1.1 * contour, within(0.3));
    }

    @Test
    void aRefinerThatStatesItsErrorIsNotMeasuredAgainstOurTracing() {
        Measurement unstated = measure(truthful().edgeRefiner(Refiners.widened(4)));
        Measurement exact = measure(truthful().edgeRefiner(Refiners.stating(0.1, Refiners.widened(4))));
        Measurement rough = measure(truthful().edgeRefiner(Refiners.stating(3, Refiners.widened(0))));

        assertThat(exact.fingerOuterDiameterCm()).isEqualTo(unstated.fingerOuterDiameterCm());
        assertThat(exact.confidenceLevel()).contains(ConfidenceLevel.HIGH);
        assertThat(List.of(unstated, rough))
                .allMatch(result -> result.warnings().contains(Warning.EDGES_UNCERTAIN));
        assertBlames("EdgeRefiner", truthful().edgeRefiner(Refiners.stating(-1, Refiners.widened(0))));
    }

    @Test
    void edgesThatWereRejectedAddNoError() {
        Measurement rejected = measure(truthful().edgeRefiner(Refiners.stating(9, Refiners.scaled(0.3))));
        Measurement contour = measure(truthful().edgeMethod(EdgeMethod.CONTOUR));

        assertThat(rejected.fallbackReason()).isPresent();
        assertThat(rejected.uncertaintyCm()).isEqualTo(contour.uncertaintyCm());
        assertThat(measure(truthful().edgeRefiner(Refiners.scaled(0.3))).confidence())
                .isEqualTo(contour.confidence());
    }

    @ParameterizedTest
    @CsvSource({"0,LOW,hand_not_detected", "0.35,LOW,hand_not_detected", "0.6,MEDIUM,"})
    void aHandThatItsLandmarkerDoubtsIsDoubted(double confidence, ConfidenceLevel level, String cue) {
        try (RingSizer sizer = truthful()
                .handLandmarker(photo -> List.of(Hand.of(SCENE.hand().landmarks(), confidence)))
                .build()) {
            Measurement result = sizer.measure(SCENE.jpeg());

            assertThat(result.confidenceLevel()).contains(level);
            assertThat(result.hintCode()).contains("landmarks_uncertain");
            assertThat(sizer.preview(PhotoSource.of(SCENE.jpeg()), Finger.INDEX).cue())
                    .isEqualTo(Optional.ofNullable(cue));
        }
    }

    @Test
    void aConfidenceModelSetsTheConfidenceAndSeesEdgeQualityOnlyForRefinedEdges() {
        ConfidenceModel model = evidence -> evidence.edgeQuality().isPresent() ? 0.7 : 0.4;

        assertThat(measure(builder().confidenceModel(model)).confidence()).hasValue(0.7);
        assertThat(measure(builder().confidenceModel(model).edgeMethod(EdgeMethod.CONTOUR))
                        .confidenceLevel())
                .contains(ConfidenceLevel.LOW);
    }

    @Test
    void theDefaultsPassedInGiveTheDefaultResult() {
        Measurement wrapped = measure(builder()
                .cardDetector(CardDetector.standard())
                .edgeRefiner(EdgeRefiner.sobel())
                .confidenceModel(ConfidenceModel.weighted()));

        assertThat(wrapped.toJson()).isEqualTo(measure(RingSizer.builder()).toJson());
    }

    @Test
    void nonsenseIsReportedUnderThePluginsName() {
        Point nowhere = new Point(Double.NaN, 0);
        assertBlames("CardDetector", truthful().cardDetector(photo -> null));
        assertBlames("CardDetector", truthful().cardDetector(photo -> Arrays.asList((Card) null)));
        assertBlames(
                "CardDetector",
                truthful().cardDetector(photo -> List.of(Card.of(Collections.nCopies(4, new Point(5, 5)), 1, 0))));
        assertBlames(
                "CardDetector",
                truthful().cardDetector(photo -> List.of(Card.of(Collections.nCopies(4, nowhere), 1, 0))));
        assertBlames(
                "CardDetector",
                truthful()
                        .cardDetector(photo -> List.of(Card.of(
                                SCENE.cardCorners().stream()
                                        .map(p -> p.times(1e9))
                                        .toList(),
                                1,
                                0))));
        assertBlames("HandLandmarker", truthful().handLandmarker(photo -> null));
        assertBlames("HandLandmarker", truthful().handLandmarker(photo -> {
            throw new NoClassDefFoundError("their/Model");
        }));
        assertBlames(
                "HandLandmarker",
                truthful().handLandmarker(photo -> List.of(Hand.of(Collections.nCopies(21, nowhere), 1))));
        assertBlames(
                "HandLandmarker",
                truthful().handLandmarker(Fixtures.handWith(points -> points.replaceAll(p -> p.times(1 / 2048.0)))));
        assertBlames("EdgeRefiner", truthful().edgeRefiner(region -> null));
        assertBlames("EdgeRefiner", truthful().edgeRefiner(Refiners.widened(Double.NaN)));
        assertBlames(
                "EdgeRefiner",
                truthful().edgeRefiner(region -> List.of(new EdgePair(-1, new Edge(1, 1), new Edge(2, 1)))));
        assertBlames("ConfidenceModel", truthful().confidenceModel(evidence -> Double.NaN));
        assertBlames("ConfidenceModel", truthful().confidenceModel(evidence -> {
            throw new UnsupportedOperationException();
        }));
    }

    @Test
    void scatteredLandmarksAndCornersNeverThrowFromTheLibrary() {
        Random random = new Random(1);
        for (int i = 0; i < 150; i++) {
            double scatter = Math.pow(3, i % 7);
            UnaryOperator<Point> jolt =
                    p -> p.plus(new Point(random.nextDouble() - 0.5, random.nextDouble() - 0.5).times(4 * scatter));
            RingSizerBuilder builder = truthful()
                    .finger(Finger.values()[i % 5])
                    .axisMethod(AxisMethod.values()[i % 4])
                    .edgeMethod(EdgeMethod.values()[i / 4 % 4]);
            if (i % 3 == 0) {
                builder.cardDetector(photo ->
                        List.of(Card.of(SCENE.cardCorners().stream().map(jolt).toList(), 1, 0)));
            } else {
                builder.handLandmarker(Fixtures.handWith(points -> points.replaceAll(jolt)));
            }
            try {
                Measurement result = measure(builder);
                assertThat(result.toJson())
                        .contains(result.isMeasured() ? "\"fail_reason\":null" : "\"confidence\":null");
            } catch (PluginException e) {
                assertThat(e).hasMessageContaining("convex");
            }
        }
    }

    private static void assertBlames(String role, RingSizerBuilder builder) {
        assertThatThrownBy(() -> measure(builder))
                .isInstanceOf(PluginException.class)
                .hasMessageStartingWith(role + " io.github.ringsizer.");
    }
}
