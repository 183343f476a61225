package io.github.ringsizer.converter;

import com.google.protobuf.ByteString;
import com.google.protobuf.UnknownFieldSet;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** A protocol buffer message written by field number, which spares generating classes for the ONNX schema. */
final class Message {
    private final UnknownFieldSet.Builder fields = UnknownFieldSet.newBuilder();

    Message number(int field, long value) {
        fields.mergeField(
                field, UnknownFieldSet.Field.newBuilder().addVarint(value).build());
        return this;
    }

    Message numbers(int field, int... values) {
        Arrays.stream(values).forEach(value -> number(field, value));
        return this;
    }

    Message bytes(int field, byte[] value) {
        fields.mergeLengthDelimitedField(field, ByteString.copyFrom(value));
        return this;
    }

    Message text(int field, String value) {
        return bytes(field, value.getBytes(StandardCharsets.UTF_8));
    }

    Message message(int field, Message value) {
        return bytes(field, value.toBytes());
    }

    byte[] toBytes() {
        return fields.build().toByteArray();
    }
}
