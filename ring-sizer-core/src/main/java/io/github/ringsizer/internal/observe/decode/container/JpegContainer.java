package io.github.ringsizer.internal.observe.decode.container;

import static io.github.ringsizer.internal.observe.decode.container.JpegSegment.END_OF_IMAGE;
import static io.github.ringsizer.internal.observe.decode.container.JpegSegment.EXIF_SEGMENT;
import static io.github.ringsizer.internal.observe.decode.container.JpegSegment.FIRST_RESTART;
import static io.github.ringsizer.internal.observe.decode.container.JpegSegment.MARKER;
import static io.github.ringsizer.internal.observe.decode.container.JpegSegment.PROGRESSIVE_FRAME;
import static io.github.ringsizer.internal.observe.decode.container.JpegSegment.RESTART_CYCLE;
import static io.github.ringsizer.internal.observe.decode.container.JpegSegment.RESTART_INTERVAL;
import static io.github.ringsizer.internal.observe.decode.container.JpegSegment.START_OF_IMAGE;
import static io.github.ringsizer.internal.observe.decode.container.JpegSegment.START_OF_SCAN;

import io.github.ringsizer.internal.Refusal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.stream.IntStream;

/** JPEG's markers. Whatever follows the first image, such as a motion photo's video or a gain map, is ignored. */
public final class JpegContainer implements Container {
    public static final String SIGNATURE = "\377\330\377";

    private static final long ALL_COEFFICIENTS = -1L;

    /** Encoders write about ten scans. Each costs a pass over the image, so thousands would hang a thread. */
    private static final int MAX_SCANS = 64;

    /** As in CMYK. No decoder reads more. */
    private static final int MAX_COMPONENTS = 4;

    private final byte[] file;

    public JpegContainer(byte[] file) {
        this.file = file;
    }

    @Override
    public Header header() {
        Bytes jpeg = Bytes.of(file);
        Exif exif = null;
        JpegSegment frame = null;
        JpegSegment segment = JpegSegment.at(jpeg, 2);
        for (;
                segment.marker() != START_OF_SCAN && segment.marker() != END_OF_IMAGE;
                segment = JpegSegment.at(jpeg, segment.end())) {
            if (exif == null
                    && segment.marker() == EXIF_SEGMENT
                    && segment.payload().has(0, Exif.SIGNATURE)) {
                exif = Exif.read(segment.payload());
            }
            frame = frame == null && segment.isFrame() ? segment : frame;
        }
        if (frame == null || segment.marker() != START_OF_SCAN) {
            throw Refusal.unreadable("The JPEG has no baseline or progressive image");
        }
        // One scan streams through the decoder; several make it keep two bytes for every sample.
        boolean streams = frame.marker() != PROGRESSIVE_FRAME
                && segment.payload().u8(0) == frame.payload().u8(5);
        JpegFrame layout = new JpegFrame(frame.payload());
        return new Header(
                layout.width(),
                layout.height(),
                streams ? 0 : 2 * layout.samplesPerPixel(),
                exif == null ? Exif.NONE : exif);
    }

    @Override
    public void requireWhole() {
        whole();
    }

    /** The file as the decoder needs it, with an end marker. Refuses one that lacks any of its picture. */
    public byte[] whole() {
        Bytes jpeg = Bytes.of(file);
        JpegSegment segment = JpegSegment.at(jpeg, 2);
        int interval = 0;
        int scans = 0;
        JpegSegment frame = null;
        long[] finished = new long[MAX_COMPONENTS];
        while (segment.marker() != END_OF_IMAGE) {
            int next = segment.end();
            if (segment.marker() == START_OF_IMAGE) {
                // The end marker that follows is another picture's.
                throw Bytes.truncated();
            } else if (segment.isFrame()) {
                frame = segment;
            } else if (segment.marker() == RESTART_INTERVAL) {
                interval = segment.payload().u16(0);
            } else if (segment.marker() == START_OF_SCAN && frame != null) {
                if (++scans > MAX_SCANS) {
                    throw Refusal.unreadable("The JPEG has over " + MAX_SCANS + " scans");
                }
                boolean counted = interval > 0 && segment.payload().u8(0) > 1;
                next = endOfScan(file, next, counted ? (new JpegFrame(frame.payload()).mcuCount() - 1) / interval : 0);
                if (isLastScan(segment.payload(), frame, finished)) {
                    return jpeg.has(next, "\377\331") ? file : UnendedJpeg.ended(file, next, scans > 1);
                }
            }
            segment = JpegSegment.at(jpeg, next);
        }
        if (frame == null || finished[0] != ALL_COEFFICIENTS) {
            throw Bytes.truncated();
        }
        return file;
    }

    /** Sets a bit in {@code finished} for each of a component's 64 coefficients that this scan brings to full precision. */
    private static boolean isLastScan(Bytes scan, JpegSegment header, long[] finished) {
        JpegFrame frame = new JpegFrame(header.payload());
        int selection = 1 + 2 * scan.u8(0);
        long band = (scan.u8(selection + 2L) & 0xF) == 0
                ? (ALL_COEFFICIENTS << scan.u8(selection)) & (ALL_COEFFICIENTS >>> (63 - scan.u8(selection + 1L)))
                : 0;
        int components = Math.min(MAX_COMPONENTS, frame.components());
        for (int component = 0; component < components; component++) {
            int id = frame.id(component);
            if (IntStream.range(0, scan.u8(0)).anyMatch(i -> scan.u8(1 + 2L * i) == id)) {
                finished[component] |= header.marker() == PROGRESSIVE_FRAME ? band : ALL_COEFFICIENTS;
            }
        }
        return Arrays.stream(finished, 0, components).allMatch(bits -> bits == ALL_COEFFICIENTS);
    }

    /** Skips a scan's data. Restart markers count up in order, so a gap among them shows that data was lost. */
    private static int endOfScan(byte[] file, int start, int minRestarts) {
        int restarts = 0;
        for (int at = nextMarkerByte(file, start); at < file.length - 1; at = nextMarkerByte(file, at + 1)) {
            if (file[at + 1] == 0 || file[at + 1] == (byte) MARKER) {
                continue;
            }
            int restart = (file[at + 1] & 0xFF) - FIRST_RESTART;
            boolean isRestart = restart >= 0 && restart < RESTART_CYCLE;
            if (isRestart ? restart != restarts++ % RESTART_CYCLE : restarts < minRestarts) {
                throw Refusal.unreadable("The JPEG is corrupt or truncated: part of its data is missing");
            }
            if (!isRestart) {
                return at;
            }
        }
        return file.length;
    }

    /** Skips eight bytes at a time while none is 0xFF: the usual test for a zero byte, on the complement. */
    private static int nextMarkerByte(byte[] file, int start) {
        ByteBuffer words = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
        int at = start;
        for (; at <= file.length - Long.BYTES; at += Long.BYTES) {
            long word = words.getLong(at);
            long found = (~word - 0x0101_0101_0101_0101L) & word & 0x8080_8080_8080_8080L;
            if (found != 0) {
                return at + Long.numberOfTrailingZeros(found) / Byte.SIZE;
            }
        }
        while (at < file.length && file[at] != (byte) MARKER) {
            at++;
        }
        return at;
    }
}
