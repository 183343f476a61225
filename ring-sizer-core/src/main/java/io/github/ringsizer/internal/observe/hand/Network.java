package io.github.ringsizer.internal.observe.hand;

import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.internal.observe.onnx.Inference;
import io.github.ringsizer.internal.observe.onnx.Runtimes;
import io.github.ringsizer.photo.Patch;
import io.github.ringsizer.photo.Photo;
import io.github.ringsizer.photo.Window;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;

/** One bundled ONNX network that takes a square picture. It runs on the calling thread. */
final class Network implements AutoCloseable {
    private static final float[] SKIN = {1, 0.76f, 0.64f};

    /** The level that evening brings every pixel toward, and the one below which a pixel's hue is noise. */
    private static final float EVEN_LEVEL = 0.75f;

    private static final float BLACK_LEVEL = 0.04f;

    /** The networks know only bare hands in even light, so a picture may be made more like that. */
    enum Tone {
        AS_IT_IS,
        /** Everything gets the hue of skin, for a glove or a grey photo. */
        TINTED,
        /** Everything gets about one brightness, for sun through blinds. */
        EVENED
    }

    private final Inference inference;

    Network(String name) {
        inference = Runtimes.open(read(name));
    }

    /** The network's outputs, flattened, for what {@code window} shows. Beyond the frame it sees black. */
    List<float[]> run(Photo photo, Window window, Tone tone) {
        float[] planes = planes(photo, window);
        if (tone != Tone.AS_IT_IS) {
            retouch(planes, tone);
        }
        return inference.run(planes, new long[] {1, 3, window.rows(), window.columns()});
    }

    @Override
    public void close() {
        inference.close();
    }

    private static void retouch(float[] planes, Tone tone) {
        int area = planes.length / 3;
        for (int at = 0; at < area; at++) {
            float level = Math.max(planes[at], Math.max(planes[area + at], planes[2 * area + at]));
            for (int channel = 0; channel < 3; channel++) {
                planes[channel * area + at] = tone == Tone.TINTED
                        ? level * SKIN[channel]
                        : planes[channel * area + at] * EVEN_LEVEL / (level + BLACK_LEVEL);
            }
        }
    }

    private static float[] planes(Photo photo, Window window) {
        int area = window.columns() * window.rows();
        float[] planes = new float[3 * area];
        for (int row = 0; row < window.rows(); row++) {
            // The frame is convex, so each row lies within it over one stretch.
            Point start = window.toPhoto(0, row);
            double[] inside = {0, window.columns() - 1};
            clip(inside, start.x(), window.columnStep().x(), photo.width());
            clip(inside, start.y(), window.columnStep().y(), photo.height());
            int first = (int) Math.ceil(inside[0]);
            int last = (int) Math.floor(inside[1]);
            if (first <= last) {
                Window stretch = new Window(
                        window.toPhoto(first, row), window.columnStep(), window.rowStep(), last - first + 1, 1);
                copy(photo.sample(stretch), planes, row * window.columns() + first, area);
            }
        }
        return planes;
    }

    /** Narrows a range of columns to those at which one coordinate lies within the photo. */
    private static void clip(double[] range, double start, double step, int size) {
        double enters = (-0.5 - start) / step;
        double leaves = (size - 0.5 - start) / step;
        range[0] = Math.max(range[0], Math.min(enters, leaves));
        range[1] = Math.min(range[1], Math.max(enters, leaves));
    }

    private static void copy(Patch row, float[] planes, int start, int area) {
        int columns = row.window().columns();
        for (int channel = 0; channel < 3; channel++) {
            for (int column = 0; column < columns; column++) {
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
