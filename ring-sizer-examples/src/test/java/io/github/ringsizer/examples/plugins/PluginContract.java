package io.github.ringsizer.examples.plugins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.ringsizer.CombinedMeasurement;
import io.github.ringsizer.Measurement;
import io.github.ringsizer.PluginException;
import io.github.ringsizer.RingSizer;
import io.github.ringsizer.RingSizerBuilder;
import io.github.ringsizer.SizingResult;
import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.hand.HandLandmarker;
import io.github.ringsizer.photo.Photo;
import io.github.ringsizer.photo.PhotoSource;
import java.awt.image.BufferedImage;
import java.awt.image.RescaleOp;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * What every plug-in can count on, in every kind of call. It runs on the sample views under a green cast, which suits every example.
 *
 * @param <P> the interface
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class PluginContract<P> {
    static final HandLandmarker LANDMARKER = HandLandmarker.mediaPipe();
    static final List<PhotoSource> VIEWS =
            Stream.of("a", "b", "c").map(PluginContract::onGreen).toList();

    private static final double TRUE_INDEX_MM = 18;
    private static final List<Consumer<RingSizer>> CALLS = List.of(
            sizer -> sizer.measure(VIEWS.get(0), Finger.INDEX),
            sizer -> sizer.measureAll(VIEWS.get(0)),
            sizer -> sizer.measureViews(VIEWS, Finger.INDEX),
            sizer -> sizer.preview(VIEWS.get(0), Finger.INDEX));

    private final Class<P> role;
    private final BiFunction<RingSizerBuilder, P, RingSizerBuilder> setter;

    PluginContract(Class<P> role, BiFunction<RingSizerBuilder, P, RingSizerBuilder> setter) {
        this.role = role;
        this.setter = setter;
    }

    /** The default and the example. */
    abstract Stream<Named<P>> plugins();

    /** Checks that the result is what this plug-in said. */
    abstract void assertHeeded(P plugin, SizingResult result);

    // The landmarker is shared, so JUnit must not close it.
    @ParameterizedTest(autoCloseArguments = false)
    @MethodSource("plugins")
    void itServesEveryKindOfCall(P plugin) {
        try (RingSizer sizer = with(plugin)) {
            Measurement alone = sizer.measure(VIEWS.get(0), Finger.INDEX);
            CombinedMeasurement together = sizer.measureViews(VIEWS, Finger.INDEX);

            assertThat(sizer.measureAll(VIEWS.get(0)))
                    .hasSize(4)
                    .allMatch(Measurement::isMeasured)
                    .first()
                    .isEqualTo(alone);
            assertThat(sizer.preview(VIEWS.get(0), Finger.INDEX).cue()).isEmpty();
            assertThat(together.measurements())
                    .allMatch(Measurement::isMeasured)
                    .first()
                    .isEqualTo(alone);
            assertThat(together.fingerHeightMm()).as(together.toJson()).isPresent();
            assertThat(10 * together.fingerOuterDiameterCm().orElseThrow())
                    .isCloseTo(
                            TRUE_INDEX_MM,
                            within(Math.min(0.7, 10 * together.uncertaintyCm().orElseThrow())));
            assertHeeded(plugin, alone);
            assertHeeded(plugin, together);
        }
    }

    @Test
    void everyKindOfCallAsksItAndNamesItWhenItThrows() {
        P broken = role.cast(
                Proxy.newProxyInstance(role.getClassLoader(), new Class<?>[] {role}, (self, method, arguments) -> {
                    throw new IllegalStateException("out of order");
                }));

        try (RingSizer sizer = with(broken)) {
            for (Consumer<RingSizer> call : CALLS) {
                assertThatThrownBy(() -> call.accept(sizer))
                        .isInstanceOf(PluginException.class)
                        .hasMessageStartingWith(role.getSimpleName())
                        .hasMessageContaining("out of order");
            }
        }
    }

    /** What a browser would send for each view: points from 0 to 1 across and down. */
    static Map<PhotoSource, List<Point>> sharesInEachView(Function<Photo, List<Point>> points) {
        return VIEWS.stream()
                .map(PhotoSource::read)
                .collect(Collectors.toMap(
                        Photo::source,
                        photo -> points.apply(photo).stream()
                                .map(point -> new Point(
                                        (point.x() + 0.5) / photo.width(), (point.y() + 0.5) / photo.height()))
                                .toList()));
    }

    RingSizerBuilder builder() {
        return RingSizer.builder().handLandmarker(LANDMARKER);
    }

    private RingSizer with(P plugin) {
        return setter.apply(builder(), plugin).build();
    }

    /** The cast turns the grey table green and leaves skin red. */
    private static PhotoSource onGreen(String view) {
        BufferedImage image = PhotoSource.of(Path.of("../samples/views/hand-" + view + ".jpg"))
                .read()
                .overview(1920)
                .toImage();
        return PhotoSource.of(new RescaleOp(new float[] {0.87f, 1, 1}, new float[3], null).filter(image, null));
    }
}
