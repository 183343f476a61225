package io.github.ringsizer.testing.scene;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Camera tags to write into any JPEG. Each setter returns a new set. */
public final class Exif {
    private static final int MAKE = 0x010F;
    private static final int COMPRESSION = 0x0103;
    private static final int THUMBNAIL_OFFSET = 0x0201;
    private static final int THUMBNAIL_LENGTH = 0x0202;
    private static final int EXIF_DIRECTORY = 0x8769;
    private static final int FOCAL_LENGTH = 0x920A;
    private static final int IMAGE_WIDTH = 0xA002;
    private static final int IMAGE_HEIGHT = 0xA003;
    private static final int DIGITAL_ZOOM = 0xA404;
    private static final int FOCAL_LENGTH_35MM = 0xA405;
    private static final int JPEG_COMPRESSION = 6;
    private static final int THUMBNAIL_SIDE = 160;
    private static final int TIFF_HEADER_BYTES = 8;
    private static final short APP0 = (short) 0xFFE0;
    private static final short APP1 = (short) 0xFFE1;
    private static final byte[] SIGNATURE = "Exif\0\0".getBytes(StandardCharsets.US_ASCII);

    private final SortedMap<Integer, Value> tags;
    private final byte[] thumbnail;

    private record Value(int type, int count, ByteBuffer bytes) {
        static Value text(String text) {
            byte[] bytes = (text + "\0").getBytes(StandardCharsets.US_ASCII);
            return new Value(
                    2, bytes.length, ByteBuffer.allocate(bytes.length + 1 & ~1).put(bytes));
        }

        static Value small(int number) {
            return new Value(3, 1, ByteBuffer.allocate(2).putShort((short) number));
        }

        static Value large(int number) {
            return new Value(4, 1, ByteBuffer.allocate(4).putInt(number));
        }

        static Value ratio(double number) {
            return new Value(
                    5,
                    1,
                    ByteBuffer.allocate(8)
                            .putInt((int) Math.round(number * 1000))
                            .putInt(1000));
        }

        /** The bytes it needs after the directory, for want of room in its entry. */
        int spill() {
            return bytes.capacity() > 4 ? bytes.capacity() : 0;
        }
    }

    private Exif(SortedMap<Integer, Value> tags, byte[] thumbnail) {
        this.tags = tags;
        this.thumbnail = thumbnail;
    }

    public static Exif empty() {
        return new Exif(new TreeMap<>(), new byte[0]);
    }

    public Exif make(String make) {
        return with(MAKE, Value.text(make));
    }

    /** The lens's real focal length. */
    public Exif focalLength(double millimetres) {
        return with(FOCAL_LENGTH, Value.ratio(millimetres));
    }

    public Exif focalLength35mm(int millimetres) {
        return with(FOCAL_LENGTH_35MM, Value.small(millimetres));
    }

    public Exif digitalZoom(double ratio) {
        return with(DIGITAL_ZOOM, Value.ratio(ratio));
    }

    /** ExifImageWidth and ExifImageHeight. */
    public Exif size(int width, int height) {
        return with(IMAGE_WIDTH, Value.large(width)).with(IMAGE_HEIGHT, Value.large(height));
    }

    /** Shrinks a picture to 160 pixels on its long side. */
    public Exif thumbnailOf(BufferedImage picture) {
        double scale = THUMBNAIL_SIDE / (double) Math.max(picture.getWidth(), picture.getHeight());
        int width = (int) Math.round(picture.getWidth() * scale);
        int height = (int) Math.round(picture.getHeight() * scale);
        return thumbnail(Jpeg.encode(Gallery.shrunk(picture, width, height)));
    }

    public Exif thumbnail(byte[] jpeg) {
        return new Exif(tags, jpeg.clone());
    }

    /** A copy of a JPEG with these tags in place of any EXIF that it had. */
    public byte[] into(byte[] jpeg) {
        ByteBuffer in = ByteBuffer.wrap(jpeg);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        int at = in.getShort(2) == APP0 ? endOfSegment(in, 2) : 2;
        out.write(jpeg, 0, at);
        out.writeBytes(segment());
        for (; (in.getShort(at) & 0xFFF0) == 0xFFE0; at = endOfSegment(in, at)) {
            if (in.getShort(at) != APP1 || !in.slice(at + 4, SIGNATURE.length).equals(ByteBuffer.wrap(SIGNATURE))) {
                out.write(jpeg, at, endOfSegment(in, at) - at);
            }
        }
        out.write(jpeg, at, jpeg.length - at);
        return out.toByteArray();
    }

    private static int endOfSegment(ByteBuffer jpeg, int start) {
        return start + 2 + Short.toUnsignedInt(jpeg.getShort(start + 2));
    }

    private byte[] segment() {
        SortedMap<Integer, Value> first = new TreeMap<>(tags.headMap(EXIF_DIRECTORY));
        SortedMap<Integer, Value> camera = tags.tailMap(EXIF_DIRECTORY);
        // An offset is entered twice, since it depends on the size of the directory that holds it.
        first.put(EXIF_DIRECTORY, Value.large(0));
        int cameraAt = TIFF_HEADER_BYTES + bytesOf(first);
        first.put(EXIF_DIRECTORY, Value.large(cameraAt));
        int previewAt = cameraAt + bytesOf(camera);
        SortedMap<Integer, Value> preview = new TreeMap<>(Map.of(
                COMPRESSION, Value.small(JPEG_COMPRESSION),
                THUMBNAIL_OFFSET, Value.large(0),
                THUMBNAIL_LENGTH, Value.large(thumbnail.length)));
        preview.put(THUMBNAIL_OFFSET, Value.large(previewAt + bytesOf(preview)));

        ByteBuffer tiff = ByteBuffer.allocate(0xFFFF - 2 - SIGNATURE.length);
        tiff.put("MM\0*".getBytes(StandardCharsets.US_ASCII)).putInt(TIFF_HEADER_BYTES);
        putDirectory(tiff, first, thumbnail.length > 0 ? previewAt : 0);
        putDirectory(tiff, camera, 0);
        if (thumbnail.length > 0) {
            putDirectory(tiff, preview, 0);
            tiff.put(thumbnail);
        }
        int length = 2 + SIGNATURE.length + tiff.position();
        return ByteBuffer.allocate(2 + length)
                .putShort(APP1)
                .putShort((short) length)
                .put(SIGNATURE)
                .put(tiff.flip())
                .array();
    }

    private static int bytesOf(SortedMap<Integer, Value> directory) {
        return 6
                + directory.values().stream()
                        .mapToInt(value -> 12 + value.spill())
                        .sum();
    }

    private static void putDirectory(ByteBuffer tiff, SortedMap<Integer, Value> directory, int next) {
        int spillAt = tiff.position() + 6 + 12 * directory.size();
        tiff.putShort((short) directory.size());
        for (Map.Entry<Integer, Value> entry : directory.entrySet()) {
            Value value = entry.getValue();
            tiff.putShort(entry.getKey().shortValue())
                    .putShort((short) value.type())
                    .putInt(value.count());
            int slot = tiff.position();
            tiff.putInt(value.spill() > 0 ? spillAt : 0);
            tiff.put(value.spill() > 0 ? spillAt : slot, value.bytes().array());
            spillAt += value.spill();
        }
        tiff.putInt(next).position(spillAt);
    }

    private Exif with(int tag, Value value) {
        SortedMap<Integer, Value> changed = new TreeMap<>(tags);
        changed.put(tag, value);
        return new Exif(changed, thumbnail);
    }
}
