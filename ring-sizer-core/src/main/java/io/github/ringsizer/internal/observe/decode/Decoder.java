package io.github.ringsizer.internal.observe.decode;

import io.github.ringsizer.internal.Outcome;
import io.github.ringsizer.internal.Refusal;
import io.github.ringsizer.internal.observe.decode.container.BmpContainer;
import io.github.ringsizer.internal.observe.decode.container.Container;
import io.github.ringsizer.internal.observe.decode.container.Exif;
import io.github.ringsizer.internal.observe.decode.container.Header;
import io.github.ringsizer.internal.observe.decode.container.JpegContainer;
import io.github.ringsizer.internal.observe.decode.container.Limits;
import io.github.ringsizer.internal.observe.decode.heif.HeifContainer;
import io.github.ringsizer.internal.observe.decode.pixels.ImageRows;
import io.github.ringsizer.internal.observe.decode.pixels.MatRows;
import io.github.ringsizer.internal.observe.decode.pixels.OpenCvDecoder;
import io.github.ringsizer.internal.observe.decode.pixels.Reducer;
import io.github.ringsizer.internal.observe.decode.pixels.StoredImage;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.bytedeco.opencv.opencv_core.Mat;

/** The entry point for every kind of source. Limits are checked before any large allocation. */
public final class Decoder {
    /** Enough of a stream's start for nearly any header, with its thumbnail and colour profile. */
    private static final int HEADER_BYTES = 256 * 1024;

    /** A file of up to this size costs less to read whole than to parse twice. */
    private static final int CHEAP_BYTES = 8 << 20;

    private Decoder() {}

    /** Loads what most photos need, so that a broken deployment shows at start-up and not on the first upload. */
    public static void loadNatives() {
        OpenCvDecoder.loadNatives();
    }

    /** The native memory that decoding a file takes; 0 for one that the limits refuse first. */
    public static long decodeBytes(byte[] file, Limits limits) {
        return Outcome.attempt(() -> {
                    Header header = Format.of(file).open(file).header();
                    limits.check(header);
                    return header.decodeBytes();
                })
                .made()
                .orElse(0L);
    }

    public static List<String> knownMediaTypes() {
        return Arrays.stream(Format.values())
                .flatMap(format -> format.mediaTypes.stream())
                .toList();
    }

    /** Those for which there is a decoder. */
    public static List<String> mediaTypes() {
        return Arrays.stream(Format.values())
                .filter(format -> format != Format.HEIF || HeifContainer.hasDecoder())
                .flatMap(format -> format.mediaTypes.stream())
                .toList();
    }

    public static StoredImage decode(Path file, Limits limits) throws IOException {
        long size = Files.size(file);
        limits.checkBytes(size);
        try (InputStream stream = Files.newInputStream(file)) {
            return decode(readAll(stream, size, limits), limits);
        }
    }

    public static StoredImage decode(InputStream stream, Limits limits) throws IOException {
        return decode(readAll(stream, 0, limits), limits);
    }

    public static StoredImage decode(byte[] file, Limits limits) {
        limits.checkBytes(file.length);
        Format format = Format.of(file);
        Container container = format.open(file);
        limits.checkMediaType(container instanceof HeifContainer heif ? heif.mediaType() : format.mediaTypes.get(0));
        Header header = container.header();
        limits.check(header);
        if (container instanceof JpegContainer jpeg) {
            return OpenCvDecoder.decodeJpeg(jpeg.whole(), header);
        }
        container.requireWhole();
        if (container instanceof HeifContainer heif) {
            return heif.decode();
        }
        return container instanceof BmpContainer bmp && !bmp.hasAlpha()
                ? OpenCvDecoder.decodeOpaque(file, header)
                : OpenCvDecoder.decodeWhole(file, header);
    }

    public static StoredImage copy(BufferedImage image, Limits limits) {
        limits.checkPixels(image.getWidth(), image.getHeight());
        return Reducer.read(image.getWidth(), image.getHeight(), new ImageRows(image), Exif.NONE);
    }

    public static StoredImage copy(Mat mat, Limits limits) {
        if (mat.isNull()) {
            throw new IllegalArgumentException("The Mat is closed");
        }
        if (mat.empty()) {
            throw Refusal.unreadable("The Mat is empty");
        }
        if (!MatRows.supports(mat)) {
            throw new IllegalArgumentException(
                    "A Mat must be grey, BGR or BGRA of 8 or 16 unsigned bits, but its type is " + mat.type());
        }
        limits.checkPixels(mat.cols(), mat.rows());
        return Reducer.read(mat.cols(), mat.rows(), new MatRows(mat), Exif.NONE);
    }

    private static byte[] readAll(InputStream stream, long expectedBytes, Limits limits) throws IOException {
        byte[] file = stream.readNBytes((int) Math.min(HEADER_BYTES, limits.maxBytes() + 1));
        limits.checkBytes(file.length);
        boolean mayBeLarge = expectedBytes == 0 ? file.length == HEADER_BYTES : expectedBytes > CHEAP_BYTES;
        if (mayBeLarge) {
            earlyHeader(file).ifPresent(limits::check);
        }
        int length = file.length;
        for (int next = stream.read(); next >= 0; next = stream.read()) {
            limits.checkBytes(length + 1L);
            file = Arrays.copyOf(
                    file, (int) Math.min(limits.maxBytes(), expectedBytes > length ? expectedBytes : 2L * length));
            file[length++] = (byte) next;
            length += stream.readNBytes(file, length, file.length - length);
        }
        return length == file.length ? file : Arrays.copyOf(file, length);
    }

    /** The header, if the file's start holds all of it. Refuses what is no image at all. */
    private static Optional<Header> earlyHeader(byte[] start) {
        Format format = Format.of(start);
        try {
            return Optional.of(format.open(start).header());
        } catch (Refusal notYet) {
            return Optional.empty();
        }
    }
}
