package io.github.ringsizer.internal.solve.views;

import io.github.ringsizer.internal.camera.Camera;
import io.github.ringsizer.internal.camera.CardPose;
import java.util.Arrays;
import java.util.List;

/** A value for every unknown, with the cameras that follow from them. The cameras' unknowns come first. */
final class Guess {
    private final double[] values;
    private final List<CardPose> poses;
    private final Camera[] cameras;

    Guess(double[] values, List<CardPose> poses) {
        this.values = values;
        this.poses = poses;
        cameras = new Camera[poses.size()];
        Arrays.setAll(
                cameras,
                view -> poses.get(view)
                        .cameraAt(
                                Arrays.copyOfRange(values, view * Camera.PARAMETERS, (view + 1) * Camera.PARAMETERS)));
    }

    /** Other values for the same views. */
    Guess with(double[] others) {
        return new Guess(others, poses);
    }

    double of(int unknown) {
        return values[unknown];
    }

    double[] values() {
        return values.clone();
    }

    Camera camera(int view) {
        return cameras[view];
    }
}
