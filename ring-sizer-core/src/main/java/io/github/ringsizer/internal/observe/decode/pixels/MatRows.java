package io.github.ringsizer.internal.observe.decode.pixels;

import static org.bytedeco.opencv.global.opencv_core.CV_16U;
import static org.bytedeco.opencv.global.opencv_core.CV_8U;

import org.bytedeco.javacpp.BytePointer;
import org.bytedeco.opencv.opencv_core.Mat;

/** The rows of an OpenCV matrix of 8 or 16 bits: grey, grey with alpha, BGR or BGRA. It may be a region of another. */
public final class MatRows implements Reducer.Rows {
    private final BytePointer data;
    private final long stride;
    private final int channels;
    private final int sampleBytes;
    private final byte[] raw;

    public MatRows(Mat mat) {
        data = mat.data();
        channels = mat.channels();
        sampleBytes = (int) mat.elemSize1();
        stride = mat.step1(0) * sampleBytes;
        raw = new byte[mat.cols() * channels * sampleBytes];
    }

    public static boolean supports(Mat mat) {
        return mat.dims() == 2 && mat.channels() <= 4 && (mat.depth() == CV_8U || mat.depth() == CV_16U);
    }

    @Override
    public void read(int row, byte[] bgr) {
        if (channels == 3 && sampleBytes == 1) {
            data.position(row * stride).get(bgr);
            return;
        }
        data.position(row * stride).get(raw);
        boolean hasAlpha = channels % 2 == 0;
        for (int x = 0; x < bgr.length / 3; x++) {
            int alpha = hasAlpha ? level(x, channels - 1) : 255;
            for (int c = 0; c < 3; c++) {
                bgr[3 * x + c] = Reducer.overWhite(level(x, channels < 3 ? 0 : c), alpha);
            }
        }
    }

    /** A sample's high byte, which comes last on every supported platform. */
    private int level(int x, int channel) {
        return raw[(x * channels + channel + 1) * sampleBytes - 1] & 0xFF;
    }
}
