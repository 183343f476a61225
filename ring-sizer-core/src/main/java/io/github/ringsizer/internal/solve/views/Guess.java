package io.github.ringsizer.internal.solve.views;

import io.github.ringsizer.internal.camera.Camera;
import java.util.Arrays;

/** A value for every unknown, with the cameras that follow from them. The cameras' unknowns come first. */
final class Guess {
    private final double[] values;
    private final Camera[] cameras;

    Guess(double[] values, int views) {
        this.values = values;
        cameras = new Camera[views];
        Arrays.setAll(cameras, view -> new Camera(cameraParameters(view)));
    }

    double of(int unknown) {
        return values[unknown];
    }

    double[] values() {
        return values.clone();
    }

    int views() {
        return cameras.length;
    }

    Camera camera(int view) {
        return cameras[view];
    }

    double[] cameraParameters(int view) {
        return Arrays.copyOfRange(values, view * Camera.PARAMETERS, (view + 1) * Camera.PARAMETERS);
    }
}
