package io.github.ringsizer.internal.observe.decode.container;

import java.awt.Rectangle;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/**
 * Gives a JPEG the end marker that some phones and apps leave out. OpenCV would fill in missing data without telling us, but
 * the JDK's decoder warns of even one missing byte. It is slow, so only these files pay for it.
 */
final class UnendedJpeg {
    private static final int FIRST_METADATA = 0xE0;

    private UnendedJpeg() {}

    /** Refuses a file whose last scan, which stops at {@code end}, lacks any of its data. Limits must have been checked. */
    static byte[] ended(byte[] file, int end, boolean hasSeveralScans) {
        // An unfinished download holds zeros, which pass for blocks. A picture's own data can end in one, and after
        // 0xFF must.
        int data = end;
        while (file[data - 1] == 0 && file[data - 2] != (byte) JpegSegment.MARKER) {
            data--;
        }
        data = end - data > 1 ? data : end;
        byte[] ended = Arrays.copyOf(file, data + 2);
        ended[data] = (byte) JpegSegment.MARKER;
        ended[data + 1] = (byte) JpegSegment.END_OF_IMAGE;
        if (file[data - 1] == (byte) JpegSegment.MARKER || !decodesCleanly(ended, hasSeveralScans)) {
            throw Bytes.truncated();
        }
        return ended;
    }

    private static boolean decodesCleanly(byte[] jpeg, boolean hasSeveralScans) {
        List<String> warnings = new ArrayList<>();
        ImageReader reader = ImageIO.getImageReadersByFormatName("jpeg").next();
        try (ImageInputStream input = new MemoryCacheImageInputStream(withoutMetadata(jpeg))) {
            reader.setInput(input, true, true);
            reader.addIIOReadWarningListener((source, warning) -> warnings.add(warning));
            // One pixel is enough: several scans are all read for any row, and a single one for the last.
            ImageReadParam onePixel = reader.getDefaultReadParam();
            onePixel.setSourceRegion(new Rectangle(0, hasSeveralScans ? 0 : reader.getHeight(0) - 1, 1, 1));
            reader.readRaster(0, onePixel);
            return warnings.stream().allMatch(warning -> warning.endsWith("extraneous bytes before marker 0xd9"));
        } catch (IOException | RuntimeException corrupt) {
            return false;
        } finally {
            reader.dispose();
        }
    }

    /** The JDK would parse a colour profile, and its decoder reports only the first thing that is amiss. */
    private static InputStream withoutMetadata(byte[] jpeg) {
        int start = 2;
        for (JpegSegment next = JpegSegment.at(Bytes.of(jpeg), start);
                next.marker() >= FIRST_METADATA;
                next = JpegSegment.at(Bytes.of(jpeg), start)) {
            start = next.end();
        }
        return new SequenceInputStream(
                new ByteArrayInputStream(jpeg, 0, 2), new ByteArrayInputStream(jpeg, start, jpeg.length - start));
    }
}
