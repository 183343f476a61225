package io.github.ringsizer.converter;

import com.google.flatbuffers.Table;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.stream.IntStream;

/** A FlatBuffers table read by field number, which spares generating classes for the whole TFLite schema. */
final class FlatTable extends Table {
    private FlatTable(ByteBuffer buffer, int position) {
        __reset(position, buffer);
    }

    static FlatTable root(byte[] file) {
        ByteBuffer buffer = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
        return new FlatTable(buffer, buffer.getInt(0));
    }

    int byteField(int field) {
        return offset(field) == 0 ? 0 : bb.get(bb_pos + offset(field));
    }

    int intField(int field) {
        return offset(field) == 0 ? 0 : bb.getInt(bb_pos + offset(field));
    }

    FlatTable table(int field) {
        return new FlatTable(bb, __indirect(bb_pos + offset(field)));
    }

    List<FlatTable> tables(int field) {
        return elements(field).mapToObj(at -> new FlatTable(bb, __indirect(at))).toList();
    }

    int[] ints(int field) {
        return elements(field).map(bb::getInt).toArray();
    }

    ByteBuffer bytes(int field) {
        return offset(field) == 0
                ? ByteBuffer.allocate(0)
                : bb.slice(__vector(offset(field)), __vector_len(offset(field))).order(ByteOrder.LITTLE_ENDIAN);
    }

    private IntStream elements(int field) {
        int offset = offset(field);
        return IntStream.range(0, offset == 0 ? 0 : __vector_len(offset)).map(i -> __vector(offset) + 4 * i);
    }

    private int offset(int field) {
        return __offset(4 + 2 * field);
    }
}
