package io.github.ringsizer.internal.observe.decode.pixels;

import static org.bytedeco.opencv.global.opencv_core.CV_8UC1;
import static org.bytedeco.opencv.global.opencv_imgcodecs.IMREAD_COLOR;
import static org.bytedeco.opencv.global.opencv_imgcodecs.IMREAD_IGNORE_ORIENTATION;
import static org.bytedeco.opencv.global.opencv_imgcodecs.IMREAD_REDUCED_COLOR_2;
import static org.bytedeco.opencv.global.opencv_imgcodecs.IMREAD_REDUCED_COLOR_4;
import static org.bytedeco.opencv.global.opencv_imgcodecs.IMREAD_REDUCED_COLOR_8;
import static org.bytedeco.opencv.global.opencv_imgcodecs.IMREAD_UNCHANGED;
import static org.bytedeco.opencv.global.opencv_imgcodecs.imdecode;

import io.github.ringsizer.internal.Refusal;
import io.github.ringsizer.internal.natives.Natives;
import io.github.ringsizer.internal.observe.decode.container.Header;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.bytedeco.javacpp.BytePointer;
import org.bytedeco.opencv.global.opencv_imgcodecs;
import org.bytedeco.opencv.opencv_core.Mat;

/** Decodes with OpenCV. Nothing else of OpenCV's touches the photo, since its filters would start a thread pool. */
public final class OpenCvDecoder {
    /** The JPEG decoder can skip detail as it goes, down to an eighth. */
    private static final int MAX_JPEG_REDUCTION = 8;

    /** What the JPEG decoder paints once its data runs out. */
    private static final int MISSING_DATA_RGB = 0x808080;

    private OpenCvDecoder() {}

    public static void loadNatives() {
        Natives.load(opencv_imgcodecs.class);
    }

    public static StoredImage decodeJpeg(byte[] file, Header header) {
        int reduction = Reducer.reductionFor(header.width(), header.height());
        int early = Math.min(reduction, MAX_JPEG_REDUCTION);
        int flags = switch (early) {
            case 1 -> IMREAD_COLOR;
            case 2 -> IMREAD_REDUCED_COLOR_2;
            case 4 -> IMREAD_REDUCED_COLOR_4;
            default -> IMREAD_REDUCED_COLOR_8;
        };
        BgrImage pixels = decode(
                file,
                header,
                flags | IMREAD_IGNORE_ORIENTATION,
                mat -> Reducer.reduce(mat.cols(), mat.rows(), new MatRows(mat), reduction / early));
        if (endsInFiller(pixels)) {
            throw Refusal.unreadable("The JPEG is corrupt or truncated: its data ends before the image does");
        }
        return new StoredImage(pixels, reduction, (int) header.width(), (int) header.height(), header.exif());
    }

    /** Decodes unchanged, which keeps alpha and leaves EXIF orientation to us. */
    public static StoredImage decodeWhole(byte[] file, Header header) {
        return decode(
                file,
                header,
                IMREAD_UNCHANGED,
                mat -> Reducer.read(mat.cols(), mat.rows(), new MatRows(mat), header.exif()));
    }

    /** Decodes the colours alone, for a file whose fourth channel means nothing. */
    public static StoredImage decodeOpaque(byte[] file, Header header) {
        return decode(
                file,
                header,
                IMREAD_COLOR,
                mat -> Reducer.read(mat.cols(), mat.rows(), new MatRows(mat), header.exif()));
    }

    private static <T> T decode(byte[] file, Header header, int flags, Function<Mat, T> copy) {
        loadNatives();
        try (BytePointer bytes = new BytePointer(file);
                Mat encoded = new Mat(1, file.length, CV_8UC1, bytes);
                Mat decoded = decodeOrRefuse(encoded, flags)) {
            if (decoded.empty()) {
                throw Refusal.unreadable("The image data is corrupt, or coded in an unsupported way");
            }
            if (decoded.total() > header.width() * header.height()) {
                throw Refusal.unreadable("The image is larger than its header says");
            }
            if (!MatRows.supports(decoded)) {
                throw Refusal.unreadable("Only 8 and 16 bits a channel are supported");
            }
            return copy.apply(decoded);
        }
    }

    private static Mat decodeOrRefuse(Mat encoded, int flags) {
        try {
            return imdecode(encoded, flags);
        } catch (RuntimeException e) {
            throw Refusal.unreadable("The image data is corrupt");
        }
    }

    /** A truncated file that was given an end marker passes every structural check, but its last row is filler. */
    private static boolean endsInFiller(BgrImage image) {
        IntPredicate isFiller =
                y -> IntStream.range(0, image.width()).allMatch(x -> (image.rgb(x, y) & 0xFFFFFF) == MISSING_DATA_RGB);
        return isFiller.test(image.height() - 1) && !isFiller.test(0);
    }
}
