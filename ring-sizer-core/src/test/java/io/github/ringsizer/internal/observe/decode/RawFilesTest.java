package io.github.ringsizer.internal.observe.decode;

import static io.github.ringsizer.internal.observe.decode.Decoding.assertRefused;
import static io.github.ringsizer.internal.observe.decode.Decoding.decode;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RawFilesTest {
    private static final int SENSOR_DIRECTORY_AT = 200;
    private static final int PIXELS_AT = 240;

    @Test
    void aPlainTiffIsRead() {
        assertThat(decode(tiffWith(254, 0)).fullWidth()).isEqualTo(4);
    }

    @ParameterizedTest
    @CsvSource({"50706,1025", "254,1", "262,32803", "330," + SENSOR_DIRECTORY_AT})
    void theSameWithAnyMarkOfRawIsNot(int tag, int value) {
        assertRefused(tiffWith(tag, value), "RAW");
    }

    @ParameterizedTest
    @ValueSource(strings = {"II*\0\20\0\0\0CR\2\0", "\0\0\0\30ftypcrx ", "FUJIFILMCCD-RAW", "IIRO", "IIU\0"})
    void aMakersOwnFormatIsNamed(String start) {
        assertRefused(start.getBytes(StandardCharsets.ISO_8859_1), "RAW");
    }

    /** A grey picture of 4 by 4 pixels, and a table of sensor data that only a tag can point to. */
    private static byte[] tiffWith(int tag, int value) {
        Map<Integer, Integer> tags = new TreeMap<>(Map.of(256, 4, 257, 4, 258, 8, 262, 1, 273, PIXELS_AT, 279, 16));
        tags.put(tag, value);
        ByteBuffer file = ByteBuffer.allocate(PIXELS_AT + 16).order(ByteOrder.LITTLE_ENDIAN);
        putDirectory(file.putInt(0x2A4949).putInt(8), tags);
        putDirectory(file.position(SENSOR_DIRECTORY_AT), Map.of(262, 32_803));
        return file.array();
    }

    private static void putDirectory(ByteBuffer file, Map<Integer, Integer> tags) {
        file.putShort((short) tags.size());
        tags.forEach((tag, value) ->
                file.putShort(tag.shortValue()).putShort((short) 4).putInt(1).putInt(value));
    }
}
