package io.github.ringsizer.internal.observe.decode.heif;

import io.github.ringsizer.internal.Refusal;
import io.github.ringsizer.internal.observe.decode.container.Bytes;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** A HEIF file's meta box, or catalogue: its items, their properties and references, and where their data lies. */
final class HeifItems {
    /** Most boxes here begin with a version byte and three of flags. */
    private static final int VERSION_AND_FLAGS = 4;

    /** Far more than a 200 MP grid with a gain map needs; it bounds the work of reading a hostile table. */
    private static final int MAX_ENTRIES = 65_536;

    /** One piece of an item's data: in the file, or in the idat box if {@code inCatalogue}. */
    private record Extent(boolean inCatalogue, long offset, long length) {}

    /** Reads the numbers of a table one after another. */
    private static final class Cursor {
        private final Bytes data;
        private long at = VERSION_AND_FLAGS;

        Cursor(Bytes data) {
            this.data = data;
        }

        long next(int bytes) {
            at += bytes;
            return data.number(at - bytes, bytes);
        }
    }

    private final Bytes file;
    private final List<Box> meta;
    private final Bytes catalogueData;
    private long entries;
    private final Map<Long, String> types = new LinkedHashMap<>();
    private final Map<Long, List<Box>> properties = new HashMap<>();
    private final Map<Long, List<Extent>> extents = new HashMap<>();

    HeifItems(Bytes file) {
        this.file = file;
        meta = Box.list(Box.require(Box.list(file, "meta"), "meta").from(VERSION_AND_FLAGS));
        catalogueData = Box.find(meta, "idat").orElse(file.slice(0, 0));
        readTypes(Box.require(meta, "iinf"));
        readProperties(Box.list(Box.require(meta, "iprp")));
        readExtents(Box.require(meta, "iloc"));
    }

    long primary() {
        Bytes box = Box.require(meta, "pitm");
        return new Cursor(box).next(box.u8(0) == 0 ? 2 : 4);
    }

    String type(long item) {
        return types.getOrDefault(item, "");
    }

    Optional<Long> firstOfType(String type) {
        return types.keySet().stream().filter(item -> type(item).equals(type)).findFirst();
    }

    /** An item's properties, in the order in which they apply. */
    List<Box> properties(long item) {
        return properties.getOrDefault(item, List.of());
    }

    /** The items that a grid is made of, row after row. */
    List<Long> tiles(long grid) {
        Bytes references = Box.require(meta, "iref");
        int size = references.u8(0) == 0 ? 2 : 4;
        return Box.list(references.from(VERSION_AND_FLAGS)).stream()
                .filter(box -> box.type().equals("dimg") && box.body().number(0, size) == grid)
                .limit(1)
                .flatMap(box -> IntStream.range(0, box.body().u16(size))
                        .mapToObj(i -> box.body().number(size + 2 + (long) size * i, size)))
                .toList();
    }

    /** An item's data, in its pieces. */
    List<Bytes> pieces(long item) {
        return extents.getOrDefault(item, List.of()).stream()
                .map(extent -> (extent.inCatalogue ? catalogueData : file).slice(extent.offset, extent.length))
                .toList();
    }

    /** Refuses a file that ends before any item does, even one that is not needed. */
    void requireAllData() {
        extents.keySet().forEach(this::pieces);
    }

    byte[] data(long item) {
        List<Bytes> pieces = pieces(item);
        if (pieces.stream().mapToLong(Bytes::length).sum() > file.length()) {
            throw Refusal.unreadable("The HEIF file is corrupt: an item is larger than the file");
        }
        ByteArrayOutputStream joined = new ByteArrayOutputStream();
        pieces.forEach(piece -> joined.writeBytes(piece.toArray()));
        return joined.toByteArray();
    }

    private void readTypes(Bytes table) {
        for (Box entry : Box.list(table.from(VERSION_AND_FLAGS + (table.u8(0) == 0 ? 2 : 4)))) {
            int size = entry.body().u8(0) > 2 ? 4 : 2;
            types.put(new Cursor(entry.body()).next(size), entry.body().text(VERSION_AND_FLAGS + size + 2L, 4));
        }
    }

    private void readProperties(List<Box> boxes) {
        List<Box> pool = Box.list(Box.require(boxes, "ipco"));
        // There may be one table for each version and width of index.
        boxes.stream().filter(box -> box.type().equals("ipma")).forEach(box -> associate(box.body(), pool));
    }

    private void associate(Bytes table, List<Box> pool) {
        boolean wide = (table.u8(3) & 1) == 1;
        Cursor cursor = new Cursor(table);
        for (long left = counted(cursor.next(4)); left > 0; left--) {
            List<Box> own =
                    properties.computeIfAbsent(cursor.next(table.u8(0) == 0 ? 2 : 4), item -> new ArrayList<>());
            for (long count = counted(cursor.next(1)); count > 0; count--) {
                // The top bit marks a property as essential, and the index counts from one.
                int index = (int) (wide ? cursor.next(2) & 0x7FFF : cursor.next(1) & 0x7F);
                if (index >= 1 && index <= pool.size()) {
                    own.add(pool.get(index - 1));
                }
            }
        }
    }

    private void readExtents(Bytes table) {
        int version = table.u8(0);
        Cursor cursor = new Cursor(table);
        int sizes = (int) cursor.next(2);
        int idSize = version < 2 ? 2 : 4;

        for (long left = counted(cursor.next(idSize)); left > 0; left--) {
            List<Extent> own = extents.computeIfAbsent(cursor.next(idSize), item -> new ArrayList<>());
            boolean inCatalogue = version > 0 && (cursor.next(2) & 0xF) == 1;
            cursor.next(2);
            long base = cursor.next((sizes >> 4) & 0xF);
            for (long count = counted(cursor.next(2)); count > 0; count--) {
                cursor.next(version > 0 ? sizes & 0xF : 0);
                own.add(new Extent(inCatalogue, base + cursor.next(sizes >> 12), cursor.next((sizes >> 8) & 0xF)));
            }
        }
    }

    /** Returns {@code count}, or refuses the file if all tables together now have too many entries. */
    private long counted(long count) {
        entries += count;
        if (entries > MAX_ENTRIES) {
            throw Refusal.unreadable("The HEIF file is corrupt: its tables are too long");
        }
        return count;
    }
}
