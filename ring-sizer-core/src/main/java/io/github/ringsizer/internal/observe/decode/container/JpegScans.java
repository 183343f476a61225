package io.github.ringsizer.internal.observe.decode.container;

import io.github.ringsizer.internal.observe.decode.container.JpegBits.Codes;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Finds the end of a JPEG that has no end marker by counting every scan's blocks. One missing byte refuses it. */
final class JpegScans {
    /** As in CMYK. More would multiply the work, and no decoder reads them. */
    private static final int MAX_COMPONENTS = 4;

    private static final int AC_CLASS = 0x10;

    /** A table that the file never defined: it decodes nothing. */
    private static final Codes UNDEFINED = Codes.at(Bytes.of(new byte[16]), 0);

    /** One component's part in a scan. */
    private record Part(int component, int blocksPerUnit, Codes dc, Codes ac) {}

    private final Bytes file;
    private final JpegFrame frame;
    private final boolean progressive;
    private final Map<Integer, Codes> tables = new HashMap<>();

    /** For each component, a bit for each coefficient that has its full precision. */
    private final long[] finished;

    /** Each block's mask of non-zero coefficients, by component. A refinement scan's length depends on it. */
    private final Map<Integer, long[]> nonZero = new HashMap<>();

    private int restartInterval;

    private JpegScans(Bytes file, JpegSegment frameHeader) {
        this.file = file;
        frame = new JpegFrame(frameHeader.payload());
        progressive = frameHeader.marker() == JpegSegment.PROGRESSIVE_FRAME;
        require(frame.components() <= MAX_COMPONENTS);
        finished = new long[frame.components()];
    }

    /** The offset after the picture's last byte. Refuses a file that lacks any. Limits must have been checked. */
    static int endOfPicture(byte[] jpeg) {
        Bytes file = Bytes.of(jpeg);
        JpegSegment segment = JpegSegment.at(file, 2);
        while (!segment.isFrame()) {
            segment = JpegSegment.at(file, segment.end());
        }
        return new JpegScans(file, segment).walk();
    }

    private int walk() {
        int at = 2;
        int scans = 0;
        while (scans < JpegContainer.MAX_SCANS) {
            JpegSegment segment = JpegSegment.at(file, at);
            require(segment.marker() != JpegSegment.START_OF_IMAGE && segment.marker() != JpegSegment.END_OF_IMAGE);
            at = segment.end();
            if (segment.marker() == JpegSegment.HUFFMAN_TABLES) {
                define(segment.payload());
            } else if (segment.marker() == JpegSegment.RESTART_INTERVAL) {
                restartInterval = segment.payload().u16(0);
            } else if (segment.marker() == JpegSegment.START_OF_SCAN) {
                scans++;
                JpegBits bits = new JpegBits(file, at);
                skipScan(segment.payload(), bits);
                at = bits.position();
                if (Arrays.stream(finished).allMatch(band -> band == JpegContainer.ALL_COEFFICIENTS)) {
                    require(bits.isCleanEnd());
                    return at;
                }
            }
        }
        throw Bytes.truncated();
    }

    private void define(Bytes definitions) {
        int at = 0;
        while (at < definitions.length()) {
            Codes codes = Codes.at(definitions, at + 1);
            tables.put(definitions.u8(at), codes);
            at += 1 + codes.length();
        }
    }

    private void skipScan(Bytes header, JpegBits bits) {
        int count = header.u8(0);
        require(count >= 1 && count <= frame.components());
        List<Part> parts =
                IntStream.range(0, count).mapToObj(i -> part(header, i)).toList();
        int first = progressive ? header.u8(1 + 2L * count) : 0;
        int last = progressive ? header.u8(2 + 2L * count) : JpegBlocks.LAST_COEFFICIENT;
        int precision = progressive ? header.u8(3 + 2L * count) : 0;
        boolean hasHistory = progressive && last > 0;
        require(last <= JpegBlocks.LAST_COEFFICIENT && (!hasHistory || count == 1));

        int units = count == 1 ? frame.blockCount(parts.get(0).component) : frame.mcuCount();
        long[] history =
                hasHistory ? nonZero.computeIfAbsent(parts.get(0).component, c -> new long[units]) : new long[0];
        JpegBlocks blocks = new JpegBlocks(bits, progressive, first, last, (precision >> 4) != 0);
        for (int unit = 0; unit < units; unit++) {
            if (restartInterval > 0 && unit > 0 && unit % restartInterval == 0) {
                blocks.restart(unit / restartInterval - 1);
            }
            for (Part part : parts) {
                for (int block = 0; block < part.blocksPerUnit; block++) {
                    if (first == 0) {
                        blocks.skipDc(part.dc);
                    }
                    if (hasHistory) {
                        history[unit] = blocks.skipAc(part.ac, history[unit]);
                    } else if (last > 0) {
                        blocks.skipAc(part.ac, 0);
                    }
                }
            }
        }
        if ((precision & 0xF) == 0) {
            parts.forEach(part -> finished[part.component] |= JpegBlocks.band(first, last));
        }
    }

    private Part part(Bytes header, int index) {
        int component = IntStream.range(0, frame.components())
                .filter(candidate -> frame.id(candidate) == header.u8(1 + 2L * index))
                .findFirst()
                .orElseThrow(Bytes::truncated);
        int selectors = header.u8(2 + 2L * index);
        return new Part(
                component,
                header.u8(0) == 1 ? 1 : frame.blocksPerMcu(component),
                tables.getOrDefault(selectors >> 4, UNDEFINED),
                tables.getOrDefault(AC_CLASS | (selectors & 0xF), UNDEFINED));
    }

    private static void require(boolean sound) {
        if (!sound) {
            throw Bytes.truncated();
        }
    }
}
