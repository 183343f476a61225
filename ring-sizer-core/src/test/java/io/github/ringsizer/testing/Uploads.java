package io.github.ringsizer.testing;

import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.image.BandCombineOp;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.plugins.tiff.BaselineTIFFTagSet;
import javax.imageio.plugins.tiff.ExifParentTIFFTagSet;
import javax.imageio.plugins.tiff.ExifTIFFTagSet;
import javax.imageio.plugins.tiff.TIFFDirectory;
import javax.imageio.plugins.tiff.TIFFField;
import javax.imageio.plugins.tiff.TIFFTag;
import javax.imageio.plugins.tiff.TIFFTagSet;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.bytedeco.javacpp.BytePointer;
import org.bytedeco.javacpp.IntPointer;
import org.bytedeco.opencv.global.opencv_core;
import org.bytedeco.opencv.global.opencv_imgcodecs;
import org.bytedeco.opencv.opencv_core.Mat;

/** Image files of every kind that phones and apps send, each telling an orientation and a focal length of 26 mm. */
public final class Uploads {
    private static final byte[] EXIF_SIGNATURE = "Exif\0\0".getBytes(StandardCharsets.ISO_8859_1);

    private Uploads() {}

    /** samples/hand.jpg as an iPhone would store it: on its side, in 3 by 2 HEVC tiles that overhang, with EXIF. */
    public static byte[] sampleHeic() {
        try (InputStream stream = Uploads.class.getResourceAsStream("/sample.heic")) {
            return stream.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The pixels that show {@code upright} once this EXIF orientation is applied. */
    public static BufferedImage stored(BufferedImage upright, int orientation) {
        BufferedImage turned = Pictures.turned(upright, new int[] {0, 0, 2, 2, 1, 3, 3, 1}[orientation - 1]);
        return List.of(2, 4, 5, 7).contains(orientation) ? Pictures.mirrored(turned) : turned;
    }

    public static byte[] exif(int orientation) {
        ByteBuffer tiff =
                ByteBuffer.allocate(56).order(orientation % 2 == 0 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        tiff.putShort((short) (orientation % 2 == 0 ? 0x4949 : 0x4D4D))
                .putShort((short) 42)
                .putInt(8)
                .putShort((short) 2);
        tiff.putShort((short) 0x0112)
                .putShort((short) 3)
                .putInt(1)
                .putShort((short) orientation)
                .putShort((short) 0);
        tiff.putShort((short) 0x8769)
                .putShort((short) 4)
                .putInt(1)
                .putInt(38)
                .putInt(0)
                .putShort((short) 1);
        return tiff.putShort((short) 0xA405)
                .putShort((short) 3)
                .putInt(1)
                .putShort((short) 26)
                .array();
    }

    public static byte[] jpeg(BufferedImage image, int orientation) {
        return withExif(Pictures.jpeg(image, 0.9), exif(orientation));
    }

    public static byte[] withExif(byte[] jpeg, byte[] exif) {
        return withSegment(jpeg, 0xE1, joined(EXIF_SIGNATURE, exif));
    }

    public static byte[] progressiveJpeg(BufferedImage image) {
        return withExif(
                Pictures.encoded(image, "jpeg", settings -> settings.setProgressiveMode(ImageWriteParam.MODE_DEFAULT)),
                exif(1));
    }

    /** Inverted inks with an Adobe marker, as image editors write them. */
    public static byte[] cmykJpeg(BufferedImage image) {
        WritableRaster inks =
                Raster.createInterleavedRaster(DataBuffer.TYPE_BYTE, image.getWidth(), image.getHeight(), 4, null);
        for (int i = 0; i < image.getWidth() * image.getHeight(); i++) {
            int rgb = image.getRGB(i % image.getWidth(), i / image.getWidth());
            inks.setPixel(i % image.getWidth(), i / image.getWidth(), new int[] {
                rgb >> 16 & 0xFF, rgb >> 8 & 0xFF, rgb & 0xFF, 255
            });
        }
        byte[] adobe = "Adobe\0d\0\0\0\0\0".getBytes(StandardCharsets.ISO_8859_1);
        return withExif(withSegment(written("jpeg", new IIOImage(inks, null, null)), 0xEE, adobe), exif(1));
    }

    /** Colours moved toward grey, as a wide gamut codes them, with a profile that the library is free to ignore. */
    public static byte[] wideGamutJpeg(BufferedImage image) {
        BufferedImage wide = Pictures.as(image, BufferedImage.TYPE_3BYTE_BGR);
        float[][] srgbToP3 = {{0.8225f, 0.1775f, 0}, {0.0332f, 0.9668f, 0}, {0.0171f, 0.0724f, 0.9105f}};
        new BandCombineOp(srgbToP3, null).filter(wide.getRaster(), wide.getRaster());
        byte[] profile = joined(
                "ICC_PROFILE\0\1\1".getBytes(StandardCharsets.ISO_8859_1),
                ICC_Profile.getInstance(ColorSpace.CS_sRGB).getData());
        return withSegment(jpeg(wide, 1), 0xE2, profile);
    }

    public static byte[] png(BufferedImage image, int orientation) {
        byte[] png = Pictures.encoded(image, "png", settings -> {
            settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
            settings.setCompressionQuality(0.85f);
        });
        return withPngExif(png, orientation);
    }

    public static byte[] png16(BufferedImage image) {
        try (Mat narrow = mat(image);
                Mat wide = new Mat()) {
            narrow.convertTo(wide, opencv_core.CV_16UC3, 257, 0);
            return withPngExif(encoded(wide, ".png"), 1);
        }
    }

    public static byte[] webp(BufferedImage image, int orientation) {
        byte[] simple;
        try (Mat mat = mat(image)) {
            simple = encoded(mat, ".webp", opencv_imgcodecs.IMWRITE_WEBP_QUALITY, 90);
        }
        ByteBuffer file = ByteBuffer.allocate(simple.length + 18 + 64).order(ByteOrder.LITTLE_ENDIAN);
        file.put(simple, 0, 12)
                .putInt(4, file.capacity() - 8)
                .put("VP8X".getBytes(StandardCharsets.US_ASCII))
                .putInt(10)
                .putInt(8);
        file.putShort((short) (image.getWidth() - 1))
                .put((byte) 0)
                .putShort((short) (image.getHeight() - 1))
                .put((byte) 0);
        return file.put(simple, 12, simple.length - 12)
                .put("EXIF".getBytes(StandardCharsets.US_ASCII))
                .putInt(56)
                .put(exif(orientation))
                .array();
    }

    public static byte[] tiff(BufferedImage image, int orientation) {
        TIFFTag pointer = ExifParentTIFFTagSet.getInstance().getTag(ExifParentTIFFTagSet.TAG_EXIF_IFD_POINTER);
        TIFFDirectory exif = new TIFFDirectory(new TIFFTagSet[] {ExifTIFFTagSet.getInstance()}, pointer);
        exif.addTIFFField(
                new TIFFField(ExifTIFFTagSet.getInstance().getTag(ExifTIFFTagSet.TAG_FOCAL_LENGTH_IN_35MM_FILM), 26));
        TIFFDirectory tags = new TIFFDirectory(
                new TIFFTagSet[] {BaselineTIFFTagSet.getInstance(), ExifParentTIFFTagSet.getInstance()}, null);
        tags.addTIFFField(new TIFFField(
                BaselineTIFFTagSet.getInstance().getTag(BaselineTIFFTagSet.TAG_ORIENTATION), orientation));
        tags.addTIFFField(new TIFFField(pointer, TIFFTag.TIFF_LONG, 1L, exif));
        return written("tiff", new IIOImage(image, null, tags.getAsMetadata()));
    }

    public static Mat mat(BufferedImage image) {
        Mat mat = new Mat(image.getHeight(), image.getWidth(), opencv_core.CV_8UC3);
        mat.data()
                .put(((DataBufferByte) Pictures.as(image, BufferedImage.TYPE_3BYTE_BGR)
                                .getRaster()
                                .getDataBuffer())
                        .getData());
        return mat;
    }

    public static byte[] joined(byte[]... parts) {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        Arrays.stream(parts).forEach(all::writeBytes);
        return all.toByteArray();
    }

    private static byte[] withSegment(byte[] jpeg, int marker, byte[] payload) {
        byte[] head = ByteBuffer.allocate(6)
                .put(jpeg, 0, 2)
                .put((byte) 0xFF)
                .put((byte) marker)
                .putShort((short) (payload.length + 2))
                .array();
        return joined(head, payload, Arrays.copyOfRange(jpeg, 2, jpeg.length));
    }

    private static byte[] withPngExif(byte[] png, int orientation) {
        byte[] chunk = joined("eXIf".getBytes(StandardCharsets.US_ASCII), exif(orientation));
        CRC32 checksum = new CRC32();
        checksum.update(chunk);
        int afterHeader = 33;
        return ByteBuffer.allocate(png.length + chunk.length + 8)
                .put(png, 0, afterHeader)
                .putInt(chunk.length - 4)
                .put(chunk)
                .putInt((int) checksum.getValue())
                .put(png, afterHeader, png.length - afterHeader)
                .array();
    }

    public static byte[] encoded(Mat mat, String extension, int... settings) {
        try (BytePointer file = new BytePointer();
                var parameters = new IntPointer(settings)) {
            opencv_imgcodecs.imencode(extension, mat, file, parameters);
            byte[] bytes = new byte[(int) file.limit()];
            file.get(bytes);
            return bytes;
        }
    }

    private static byte[] written(String format, IIOImage image) {
        ImageWriter writer = ImageIO.getImageWritersByFormatName(format).next();
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (var output = new MemoryCacheImageOutputStream(file)) {
            writer.setOutput(output);
            writer.write(image);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return file.toByteArray();
    }
}
