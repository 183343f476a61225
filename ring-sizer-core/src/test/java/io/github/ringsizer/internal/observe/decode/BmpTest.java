package io.github.ringsizer.internal.observe.decode;

import static io.github.ringsizer.internal.observe.decode.Decoding.assertRefused;
import static io.github.ringsizer.internal.observe.decode.Decoding.decode;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.ringsizer.testing.Pictures;
import java.awt.image.BufferedImage;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import javax.imageio.ImageWriteParam;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BmpTest {
    private static final int ORANGE = 0xFF6600;

    @ParameterizedTest
    @CsvSource({"5,BI_RGB", "1,BI_RGB", "13,BI_RGB", "13,BI_RLE8"})
    void isReadWholeOrNotAtAll(int imageType, String compression) {
        BufferedImage image = new BufferedImage(7, 5, imageType);
        image.setRGB(6, 0, 0xFF000000 | ORANGE);
        byte[] file = Pictures.encoded(image, "bmp", settings -> {
            settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
            settings.setCompressionType(compression);
        });

        assertThat(decode(file).pixels().rgb(6, 0) & 0xFFFFFF).isEqualTo(ORANGE);
        assertRefused(Arrays.copyOf(file, file.length - 1), "truncated");
    }

    @ParameterizedTest
    @CsvSource({"40,0,0xFF6600", "124,0,0xFF6600", "124,-16777216,0xFFFFFF"})
    void aFourthByteIsAlphaOnlyIfAMaskSaysSo(int headerBytes, int alphaMask, int expected) {
        byte[] file = topDown(headerBytes, alphaMask, 2);

        assertThat(decode(file).pixels().rgb(0, 0) & 0xFFFFFF).isEqualTo(expected);
    }

    @Test
    void aHugeSizeIsRefusedFromTheHeader() {
        assertRefused(topDown(40, 0, 60_000), "60000 x 60000");
    }

    /** 32 bits a pixel, of which the first is orange with a fourth byte of zero. */
    private static byte[] topDown(int headerBytes, int alphaMask, int side) {
        int start = 14 + Math.max(52, headerBytes);
        ByteBuffer file = ByteBuffer.allocate(start + 16).order(ByteOrder.LITTLE_ENDIAN);
        file.put((byte) 'B').put((byte) 'M').putInt(file.capacity()).putInt(0).putInt(start);
        file.putInt(headerBytes)
                .putInt(side)
                .putInt(-side)
                .putShort((short) 1)
                .putShort((short) 32)
                .putInt(3);
        file.putInt(54, 0xFF0000).putInt(58, 0xFF00).putInt(62, 0xFF).putInt(66, alphaMask);
        return file.putInt(start, ORANGE).array();
    }
}
