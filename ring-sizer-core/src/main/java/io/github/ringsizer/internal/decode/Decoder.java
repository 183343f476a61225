package io.github.ringsizer.internal.decode;

import static org.bytedeco.opencv.global.opencv_imgcodecs.IMREAD_COLOR;
import static org.bytedeco.opencv.global.opencv_imgcodecs.imdecode;

import io.github.ringsizer.internal.natives.Natives;
import java.util.OptionalDouble;
import org.bytedeco.opencv.global.opencv_imgcodecs;
import org.bytedeco.opencv.opencv_core.Mat;

/** Decodes an image file's bytes. */
public final class Decoder {
    private Decoder() {}

    public static StoredImage decode(byte[] file) {
        Natives.load(opencv_imgcodecs.class);
        try (Mat encoded = new Mat(file);
                Mat decoded = imdecode(encoded, IMREAD_COLOR)) {
            BgrImage pixels = new BgrImage(decoded.cols(), decoded.rows());
            decoded.data().get(pixels.bytes(), 0, 3 * pixels.width() * pixels.height());
            int reduction = 1;
            while (Math.max(pixels.width(), pixels.height()) >= 3800) {
                pixels = pixels.halved();
                reduction *= 2;
            }
            return new StoredImage(pixels, reduction, decoded.cols(), decoded.rows(), 1, OptionalDouble.empty());
        }
    }
}
