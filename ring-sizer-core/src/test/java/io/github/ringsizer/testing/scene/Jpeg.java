package io.github.ringsizer.testing.scene;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Writes a picture as a phone would: a 4:2:0 JPEG, with the focal length in its EXIF. */
final class Jpeg {
    private static final float QUALITY = 0.92f;
    private static final short APP1 = (short) 0xFFE1;
    private static final short EXIF_DIRECTORY = (short) 0x8769;
    private static final short FOCAL_LENGTH_35MM = (short) 0xA405;
    private static final short TYPE_SHORT = 3;
    private static final short TYPE_LONG = 4;
    private static final int TIFF_HEADER_BYTES = 8;
    private static final int DIRECTORY_BYTES = 18;

    private Jpeg() {}

    static byte[] encode(BufferedImage image) {
        ImageWriter writer = ImageIO.getImageWritersByFormatName("jpeg").next();
        ImageWriteParam parameters = writer.getDefaultWriteParam();
        parameters.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
        parameters.setCompressionQuality(QUALITY);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
            writer.setOutput(stream);
            writer.write(null, new IIOImage(image, null, null), parameters);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            writer.dispose();
        }
        return bytes.toByteArray();
    }

    static byte[] withFocalLength(byte[] jpeg, int millimetres) {
        int segmentBytes = 2 + 6 + TIFF_HEADER_BYTES + 2 * DIRECTORY_BYTES;
        int afterJfif = 4 + ByteBuffer.wrap(jpeg).getShort(4);
        ByteBuffer out = ByteBuffer.allocate(jpeg.length + 2 + segmentBytes).put(jpeg, 0, afterJfif);
        out.putShort(APP1).putShort((short) segmentBytes);
        out.put("Exif\0\0MM\0*".getBytes(StandardCharsets.US_ASCII)).putInt(TIFF_HEADER_BYTES);
        putDirectory(out, EXIF_DIRECTORY, TYPE_LONG, TIFF_HEADER_BYTES + DIRECTORY_BYTES);
        putDirectory(out, FOCAL_LENGTH_35MM, TYPE_SHORT, millimetres << 16);
        return out.put(jpeg, afterJfif, jpeg.length - afterJfif).array();
    }

    /** A directory of one entry with one value, and no directory after it. */
    private static void putDirectory(ByteBuffer out, short tag, short type, int value) {
        out.putShort((short) 1)
                .putShort(tag)
                .putShort(type)
                .putInt(1)
                .putInt(value)
                .putInt(0);
    }
}
