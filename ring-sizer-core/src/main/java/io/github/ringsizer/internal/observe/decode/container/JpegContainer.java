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

import io.github.ringsizer.internal.Outcome;
import io.github.ringsizer.internal.Refusal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.stream.IntStream;

/** JPEG's markers. Whatever follows the first image, such as a motion photo's video or a gain map, is ignored. */
public final class JpegContainer implements Container {
    public static final String SIGNATURE = "\377\330\377";

    static final long ALL_COEFFICIENTS = -1L;

    /** Encoders write about ten scans. Each costs a pass over the image, so thousands would hang a thread. */
    static final int MAX_SCANS = 64;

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
        try {
            requireMarkedEnd();
            return file;
        } catch (Refusal unended) {
            // Some phones and apps leave the end marker out. Counting blocks is slow, so only their files pay for it.
            int end = Outcome.attempt(() -> JpegScans.endOfPicture(file)).made().orElseThrow(() -> unended);
            byte[] ended = Arrays.copyOf(file, end + 2);
            ended[end] = (byte) MARKER;
            ended[end + 1] = (byte) END_OF_IMAGE;
            return ended;
        }
    }

    private void requireMarkedEnd() {
        Bytes jpeg = Bytes.of(file);
        Bytes frame = jpeg.slice(0, 0);
        boolean progressive = false;
        int interval = 0;
        int scans = 0;
        long finished = 0;
        JpegSegment segment = JpegSegment.at(jpeg, 2);
        while (segment.marker() != END_OF_IMAGE) {
            int next = segment.end();
            if (segment.marker() == START_OF_IMAGE) {
                // The end marker that follows is another picture's.
                throw Bytes.truncated();
            } else if (segment.isFrame()) {
                frame = segment.payload();
                progressive = segment.marker() == PROGRESSIVE_FRAME;
            } else if (segment.marker() == RESTART_INTERVAL) {
                interval = segment.payload().u16(0);
            } else if (segment.marker() == START_OF_SCAN) {
                if (++scans > MAX_SCANS) {
                    throw Refusal.unreadable("The JPEG has over " + MAX_SCANS + " scans");
                }
                finished |= finishedCoefficients(segment.payload(), frame);
                boolean interleaved = segment.payload().u8(0) > 1;
                next = endOfScan(
                        file, next, interval > 0 && interleaved ? (new JpegFrame(frame).mcuCount() - 1) / interval : 0);
            }
            segment = JpegSegment.at(jpeg, next);
        }
        if (progressive && finished != ALL_COEFFICIENTS) {
            throw Bytes.truncated();
        }
    }

    /** A bit for each of the first component's 64 coefficients that this scan brings to full precision. */
    private static long finishedCoefficients(Bytes scan, Bytes frame) {
        int components = scan.u8(0);
        int selection = 1 + 2 * components;
        boolean isLastPass = (scan.u8(selection + 2L) & 0xF) == 0;
        boolean hasFirstComponent = IntStream.range(0, components).anyMatch(i -> scan.u8(1 + 2L * i) == frame.u8(6));
        return isLastPass && hasFirstComponent
                ? (ALL_COEFFICIENTS << scan.u8(selection)) & (ALL_COEFFICIENTS >>> (63 - scan.u8(selection + 1L)))
                : 0;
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
        throw Bytes.truncated();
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
