package io.github.ringsizer.internal.observe.decode.container;

import io.github.ringsizer.internal.Refusal;
import java.util.stream.IntStream;

/** JPEG's markers. Whatever follows the first image, such as a motion photo's video or a gain map, is ignored. */
public final class JpegContainer implements Container {
    public static final String SIGNATURE = "\377\330\377";

    private static final int MARKER = 0xFF;
    private static final int BASELINE_FRAME = 0xC0;
    private static final int PROGRESSIVE_FRAME = 0xC2;
    private static final int FIRST_RESTART = 0xD0;
    private static final int RESTART_CYCLE = 8;
    private static final int END_OF_IMAGE = 0xD9;
    private static final int START_OF_SCAN = 0xDA;
    private static final int RESTART_INTERVAL = 0xDD;
    private static final int EXIF_SEGMENT = 0xE1;

    private static final long ALL_COEFFICIENTS = -1L;

    /** Encoders write about ten scans. Each costs a pass over the image, so thousands would hang a thread. */
    private static final int MOST_SCANS = 64;

    /** One marker, its payload and where the next begins. */
    private record Segment(int marker, Bytes payload, int end) {
        static Segment at(Bytes jpeg, int offset) {
            int at = offset;
            // Decoders skip padding and stray bytes between segments.
            while (jpeg.u8(at) != MARKER || jpeg.u8(at + 1) == MARKER || jpeg.u8(at + 1) == 0) {
                at++;
            }
            int marker = jpeg.u8(at + 1);
            if (marker < BASELINE_FRAME) {
                // No encoder writes these, and a decoder that sizes one differently would see another header than we
                // do.
                throw Refusal.unreadable("The JPEG is corrupt: it has a reserved marker");
            }
            if (marker >= FIRST_RESTART && marker <= END_OF_IMAGE) {
                return new Segment(marker, jpeg.slice(at, 0), at + 2);
            }
            int length = Math.max(2, jpeg.u16(at + 2));
            return new Segment(marker, jpeg.slice(at + 4L, length - 2L), at + 2 + length);
        }

        boolean isFrame() {
            return marker >= BASELINE_FRAME && marker <= PROGRESSIVE_FRAME;
        }
    }

    private final byte[] file;

    public JpegContainer(byte[] file) {
        this.file = file;
    }

    @Override
    public Header header() {
        Bytes jpeg = Bytes.of(file);
        Exif exif = null;
        Segment frame = null;
        Segment segment = Segment.at(jpeg, 2);
        for (;
                segment.marker != START_OF_SCAN && segment.marker != END_OF_IMAGE;
                segment = Segment.at(jpeg, segment.end)) {
            if (exif == null && segment.marker == EXIF_SEGMENT && segment.payload.has(0, Exif.SIGNATURE)) {
                exif = Exif.read(segment.payload);
            }
            frame = frame == null && segment.isFrame() ? segment : frame;
        }
        if (frame == null || segment.marker != START_OF_SCAN) {
            throw Refusal.unreadable("The JPEG has no baseline or progressive image");
        }
        // One scan streams through the decoder; several make it keep two bytes for every sample.
        boolean streams = frame.marker != PROGRESSIVE_FRAME && segment.payload.u8(0) == frame.payload.u8(5);
        double samplesPerPixel = 64.0
                * samplings(frame.payload)
                        .map(both -> (both >> 4) * (both & 0xF))
                        .sum()
                / (mcuWidth(frame.payload) * mcuHeight(frame.payload));
        return new Header(
                frame.payload.u16(3),
                frame.payload.u16(1),
                streams ? 0 : 2 * samplesPerPixel,
                exif == null ? Exif.NONE : exif);
    }

    @Override
    public void requireWhole() {
        Bytes jpeg = Bytes.of(file);
        Bytes frame = jpeg.slice(0, 0);
        boolean progressive = false;
        int interval = 0;
        int scans = 0;
        long finished = 0;
        Segment segment = Segment.at(jpeg, 2);
        while (segment.marker != END_OF_IMAGE) {
            int next = segment.end;
            if (segment.isFrame()) {
                frame = segment.payload;
                progressive = segment.marker == PROGRESSIVE_FRAME;
            } else if (segment.marker == RESTART_INTERVAL) {
                interval = segment.payload.u16(0);
            } else if (segment.marker == START_OF_SCAN) {
                if (++scans > MOST_SCANS) {
                    throw Refusal.unreadable("The JPEG has over " + MOST_SCANS + " scans");
                }
                finished |= finishedCoefficients(segment.payload, frame);
                boolean interleaved = segment.payload.u8(0) > 1;
                next = endOfScan(file, next, interval > 0 && interleaved ? (mcuCount(frame) - 1) / interval : 0);
            }
            segment = Segment.at(jpeg, next);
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
    private static int endOfScan(byte[] file, int start, int leastRestarts) {
        int restarts = 0;
        for (int at = start; at < file.length - 1; at++) {
            if (file[at] != (byte) MARKER || file[at + 1] == 0 || file[at + 1] == (byte) MARKER) {
                continue;
            }
            int restart = (file[at + 1] & 0xFF) - FIRST_RESTART;
            boolean isRestart = restart >= 0 && restart < RESTART_CYCLE;
            if (isRestart ? restart != restarts++ % RESTART_CYCLE : restarts < leastRestarts) {
                throw Refusal.unreadable("The JPEG is corrupt or truncated: part of its data is missing");
            }
            if (!isRestart) {
                return at;
            }
        }
        throw Bytes.truncated();
    }

    private static int mcuCount(Bytes frame) {
        return ((frame.u16(3) - 1) / mcuWidth(frame) + 1) * ((frame.u16(1) - 1) / mcuHeight(frame) + 1);
    }

    private static int mcuWidth(Bytes frame) {
        return 8 * Math.max(1, samplings(frame).map(both -> both >> 4).max().orElse(1));
    }

    private static int mcuHeight(Bytes frame) {
        return 8 * Math.max(1, samplings(frame).map(both -> both & 0xF).max().orElse(1));
    }

    /** Each component's horizontal and vertical sampling factors, a nibble each. */
    private static IntStream samplings(Bytes frame) {
        return IntStream.range(0, frame.u8(5)).map(component -> frame.u8(7 + 3L * component));
    }
}
