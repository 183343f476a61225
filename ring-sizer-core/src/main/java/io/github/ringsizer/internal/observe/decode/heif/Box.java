package io.github.ringsizer.internal.observe.decode.heif;

import io.github.ringsizer.internal.Refusal;
import io.github.ringsizer.internal.observe.decode.container.Bytes;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** One box of an ISO base media file, which is what HEIC and AVIF are. */
record Box(String type, Bytes body) {
    private static final int HEADER_BYTES = 8;

    /** A photo's boxes number a few hundred; this bounds what a hostile list can allocate. */
    private static final int MAX_BOXES = 20_000;

    /** The boxes that fill {@code data}, up to and including the first of type {@code last}. */
    static List<Box> list(Bytes data, String last) {
        List<Box> boxes = new ArrayList<>();
        long at = 0;
        while (at + HEADER_BYTES <= data.length()
                && (boxes.isEmpty() || !boxes.get(boxes.size() - 1).type.equals(last))) {
            long stated = data.u32(at);
            int header = stated == 1 ? 2 * HEADER_BYTES : HEADER_BYTES;
            long size = stated == 0 ? data.length() - at : stated == 1 ? data.number(at + HEADER_BYTES, 8) : stated;
            if (boxes.size() == MAX_BOXES) {
                throw Refusal.unreadable("The HEIF file is corrupt: it has too many boxes");
            }
            boxes.add(new Box(data.text(at + 4, 4), data.slice(at + header, size - header)));
            at += size;
        }
        return boxes;
    }

    static List<Box> list(Bytes data) {
        return list(data, "");
    }

    static Optional<Bytes> find(List<Box> boxes, String type) {
        return boxes.stream()
                .filter(box -> box.type.equals(type))
                .map(Box::body)
                .findFirst();
    }

    static Bytes require(List<Box> boxes, String type) {
        return find(boxes, type)
                .orElseThrow(() -> Refusal.unreadable("The HEIF file is corrupt: it has no " + type + " box"));
    }
}
