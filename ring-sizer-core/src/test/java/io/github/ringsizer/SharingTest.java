package io.github.ringsizer;

import static io.github.ringsizer.testing.Fixtures.SCENE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.ringsizer.card.CardDetector;
import io.github.ringsizer.hand.HandLandmarker;
import io.github.ringsizer.testing.Fixtures;
import io.github.ringsizer.testing.Uploads;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.bytedeco.javacpp.PointerScope;
import org.junit.jupiter.api.Test;

/** One sizer among threads, and its end. */
class SharingTest {
    @Test
    void eightThreadsGiveExactlyTheResultsOfOne() throws Exception {
        List<byte[]> files = List.of(
                SCENE.jpeg(),
                Files.readAllBytes(Path.of("../samples/hand.jpg")),
                Uploads.sampleHeic(),
                Arrays.copyOf(SCENE.jpeg(), 9000));
        ExecutorService threads = Executors.newFixedThreadPool(8);
        try (RingSizer sizer = RingSizer.builder().build()) {
            List<Callable<String>> calls = IntStream.range(0, 32)
                    .<Callable<String>>mapToObj(i -> () -> exactly(sizer.measure(files.get(i % files.size()))))
                    .toList();
            List<String> alone =
                    files.stream().map(file -> exactly(sizer.measure(file))).toList();

            List<Future<String>> together = threads.invokeAll(calls);

            for (int i = 0; i < calls.size(); i++) {
                assertThat(together.get(i).get()).isEqualTo(alone.get(i % files.size()));
            }
        } finally {
            threads.shutdown();
        }
    }

    @Test
    void closingLetsACallUnderWayFinishAndRefusesTheNext() throws Exception {
        CountDownLatch entered = new CountDownLatch(1);
        CompletableFuture<Void> closed = new CompletableFuture<>();
        RingSizer sizer = RingSizer.builder()
                .cardDetector(photo -> {
                    entered.countDown();
                    closed.join();
                    return CardDetector.standard().detect(photo);
                })
                .build();
        Future<Measurement> call = CompletableFuture.supplyAsync(() -> sizer.measure(SCENE.jpeg()));
        entered.await();

        sizer.close();
        sizer.close();
        closed.complete(null);

        assertThat(call.get().isMeasured()).isTrue();
        assertThatThrownBy(() -> sizer.measure(SCENE.jpeg()))
                .isInstanceOf(IllegalStateException.class)
                .hasMessageContaining("closed");
    }

    @Test
    void aPluginMayCloseTheSizerThatCallsIt() {
        AtomicReference<RingSizer> sizer = new AtomicReference<>();
        sizer.set(RingSizer.builder()
                .cardDetector(photo -> {
                    sizer.get().close();
                    return CardDetector.standard().detect(photo);
                })
                .build());

        assertThat(sizer.get().measure(SCENE.jpeg()).isMeasured()).isTrue();
    }

    @Test
    void theCallersLandmarkerIsTheCallersToClose() {
        HandLandmarker landmarker = HandLandmarker.mediaPipe();
        RingSizer.builder().handLandmarker(landmarker).build().close();
        assertThat(Fixtures.measure(RingSizer.builder().handLandmarker(landmarker))
                        .isMeasured())
                .isTrue();

        landmarker.close();
        landmarker.close();

        assertThatThrownBy(() -> Fixtures.measure(RingSizer.builder().handLandmarker(landmarker)))
                .isInstanceOf(PluginException.class)
                .hasMessageContaining("closed");
    }

    @Test
    void aSizerOutlivesTheCallersPointerScope() {
        RingSizer sizer;
        try (PointerScope scope = new PointerScope()) {
            sizer = RingSizer.builder().build();
            assertThat(PointerScope.getInnerScope()).isSameAs(scope);
        }

        try (sizer) {
            assertThat(sizer.measure(SCENE.jpeg()).isMeasured()).isTrue();
        }
    }

    @Test
    void aResultTellsTheStagesThatItReached() {
        assertThat(Fixtures.measure(Fixtures.builder()).stageTimes().keySet())
                .containsExactly("decode", "card", "hand", "scale", "finger", "width", "knuckle", "size");
        assertThat(Fixtures.measure(Fixtures.builder(), new byte[0])
                        .stageTimes()
                        .keySet())
                .containsExactly("decode");
    }

    private static String exactly(Measurement result) {
        return result.toJson() + result.fingerOuterDiameterCm() + result.uncertaintyCm() + result.cardCornersPx();
    }
}
