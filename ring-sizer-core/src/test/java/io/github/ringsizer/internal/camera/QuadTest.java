package io.github.ringsizer.internal.camera;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.ringsizer.geometry.Point;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class QuadTest {
    @Test
    void theScaleFromCornersAloneIsTheCamerasOwn() {
        Camera camera =
                new Camera(new double[] {0.3, -0.2, 0.7, -40, 25, Math.log(300), Math.log(1500), 1000, 750, 0, 0}, 1);
        Quad quad = new Quad(
                CardShape.ID1,
                IntStream.range(0, 4)
                        .mapToObj(CardShape.ID1::corner)
                        .map(camera::project)
                        .toList());
        for (Point onTable : List.of(new Point(0, 0), new Point(120, -60))) {
            Point pixel = camera.project(onTable);
            Point along = camera.project(onTable.plus(new Point(0.001, 0))).minus(pixel);
            Point across = camera.project(onTable.plus(new Point(0, 0.001))).minus(pixel);
            assertThat(quad.pixelsPerMmAt(pixel)).isCloseTo(1000 * Math.sqrt(along.cross(across)), within(1e-3));
        }
    }
}
