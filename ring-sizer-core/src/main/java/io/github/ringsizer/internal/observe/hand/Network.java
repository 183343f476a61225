package io.github.ringsizer.internal.observe.hand;

import io.github.ringsizer.photo.Patch;
import io.github.ringsizer.photo.Photo;
import io.github.ringsizer.photo.Window;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;

/** One bundled ONNX network that takes a square picture. It runs on the calling thread. */
final class Network implements AutoCloseable {
    private final Inference inference;

    Network(String name) {
        inference = Runtimes.open(read(name));
    }

    /** The network's outputs, flattened, for what {@code window} shows. Beyond the frame it sees black. */
    List<float[]> run(Photo photo, Window window) {
        return inference.run(planes(photo, window), new long[] {1, 3, window.rows(), window.columns()});
    }

    @Override
    public void close() {
        inference.close();
    }

    private static float[] planes(Photo photo, Window window) {
        int area = window.columns() * window.rows();
        float[] planes = new float[3 * area];
        for (int row = 0; row < window.rows(); row++) {
            // The frame is convex, so each row lies within it over one stretch.
            int first = 0;
            int last = window.columns() - 1;
            while (first <= last && !photo.contains(window.toPhoto(first, row))) {
                first++;
            }
            while (first <= last && !photo.contains(window.toPhoto(last, row))) {
                last--;
            }
            if (first <= last) {
                Window inside = new Window(
                        window.toPhoto(first, row), window.columnStep(), window.rowStep(), last - first + 1, 1);
                copy(photo.sample(inside), planes, row * window.columns() + first, area);
            }
        }
        return planes;
    }

    private static void copy(Patch row, float[] planes, int start, int area) {
        for (int column = 0; column < row.window().columns(); column++) {
            for (int channel = 0; channel < 3; channel++) {
                planes[channel * area + start + column] = row.level(column, 0, channel) * (1f / 255);
            }
        }
    }

    private static byte[] read(String name) {
        String resource = "META-INF/ring-sizer-models/" + name + ".onnx";
        try (InputStream stream = Network.class.getClassLoader().getResourceAsStream(resource)) {
            if (stream == null) {
                throw new IllegalStateException(
                        resource
                                + " is missing: add io.github.ringsizer:ring-sizer-models, or give the builder a HandLandmarker");
            }
            return stream.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
