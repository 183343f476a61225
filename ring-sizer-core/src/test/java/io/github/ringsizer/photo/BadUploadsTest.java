package io.github.ringsizer.photo;

import static io.github.ringsizer.testing.Fixtures.SCENE;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.ringsizer.Measurement;
import io.github.ringsizer.RingSizer;
import io.github.ringsizer.result.FailReason;
import io.github.ringsizer.testing.Avifs;
import io.github.ringsizer.testing.Fixtures;
import io.github.ringsizer.testing.Pictures;
import io.github.ringsizer.testing.Shared;
import io.github.ringsizer.testing.Uploads;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class BadUploadsTest {
    private static final RingSizer SIZER = Fixtures.builder().build();

    static Stream<Named<byte[]>> smallFiles() {
        BufferedImage small = Pictures.scaled(SCENE.image(), 1 / 16.0);
        byte[] tile = Avifs.tile("yuv420p", Avifs.TILE_SIDE, 100, 100, 180);
        return Stream.of(
                Named.of("JPEG", Uploads.jpeg(small, 6)),
                Named.of("progressive JPEG", Uploads.progressiveJpeg(small)),
                Named.of("PNG", Uploads.png(small, 1)),
                Named.of("WebP", Uploads.webp(small, 1)),
                Named.of("TIFF", Uploads.tiff(small, 1)),
                Named.of("BMP", Pictures.encoded(small, "bmp", settings -> {})),
                Named.of("AVIF", Avifs.file("avif", List.of(tile, tile))),
                Named.of("HEIC", Uploads.sampleHeic()));
    }

    @ParameterizedTest
    @CsvSource({
        "'',empty",
        "%PDF-1.7,a PDF",
        "....ftypqt  ,a video",
        "....ftypisom,a video",
        "....ftypavis,an animated AVIF",
        "GIF89a,a GIF",
        "<svg/>,not an image"
    })
    void whatIsNoPhotoIsNamed(String start, String cause) {
        Measurement result = SIZER.measure(start.getBytes(StandardCharsets.ISO_8859_1));

        assertThat(result.failReason()).contains(FailReason.IMAGE_UNREADABLE);
        assertThat(result.failDetail().orElseThrow()).contains(cause);
    }

    @ParameterizedTest
    @MethodSource("smallFiles")
    void aTruncatedFileIsNeverRead(byte[] file) {
        assertThat(PhotoSource.of(file).read().width()).isPositive();
        IntStream.concat(IntStream.range(1, 60), new Random(1).ints(60, 60, file.length - 1))
                .forEach(length -> {
                    assertThat(SIZER.measure(Arrays.copyOf(file, length)).failReason())
                            .as("%d bytes", length)
                            .contains(FailReason.IMAGE_UNREADABLE);
                });
        assertThat(SIZER.measure(Arrays.copyOf(file, file.length - 1))
                        .failDetail()
                        .orElseThrow())
                .contains("truncated");
    }

    @Test
    void aJpegThatWasCutAndThenGivenAnEndIsNotReadEither() {
        for (byte[] file : List.of(SCENE.jpeg(), Uploads.progressiveJpeg(SCENE.image()))) {
            byte[] patched =
                    Uploads.joined(Arrays.copyOf(file, file.length * 2 / 5), new byte[] {(byte) 0xFF, (byte) 0xD9});

            assertThat(SIZER.measure(patched).failDetail().orElseThrow()).contains("truncated");
        }
    }

    @Test
    void aDngsThumbnailIsNeverMeasured() {
        Measurement result = SIZER.measure(Shared.file("uploads/files/thumbnail-first.dng"));

        assertThat(result.failReason()).contains(FailReason.IMAGE_UNREADABLE);
        assertThat(result.failDetail().orElseThrow()).contains("RAW");
    }

    @ParameterizedTest
    @ValueSource(strings = {"no-end-marker.jpg", "photo.avif", "two-ipma.heic"})
    void aShoppersFileThatIsCutShortIsNotRead(String name) throws IOException {
        byte[] file = Files.readAllBytes(Shared.file("uploads/files/" + name));
        for (int missing : new int[] {1, 2, 5, 5000}) {
            assertThat(SIZER.measure(Arrays.copyOf(file, file.length - missing))
                            .failDetail()
                            .orElseThrow())
                    .contains("truncated");
        }
    }

    @Test
    void aSmallFileThatClaimsToBeHugeIsRefusedFromItsHeader() {
        byte[] jpeg = SCENE.jpeg().clone();
        int frame = new String(jpeg, StandardCharsets.ISO_8859_1).indexOf("\377\300");
        ByteBuffer.wrap(jpeg).putShort(frame + 5, (short) 60_000).putShort(frame + 7, (short) 60_000);

        assertThat(SIZER.measure(jpeg).failDetail().orElseThrow()).contains("60000 x 60000");
        assertThat(SIZER.measure(endless(jpeg)).failDetail().orElseThrow()).contains("60000 x 60000");
        assertThat(SIZER.measure(pngClaiming(60_000)).failReason()).contains(FailReason.IMAGE_TOO_LARGE);
        assertThat(SIZER.measure(pngClaiming(14_000)).failDetail().orElseThrow())
                .contains("Decoding needs");
    }

    @Test
    void aHeaderCannotShowTheLimitsOneSizeAndTheDecoderAnother() {
        byte[] lengthlessMarker = {(byte) 0xFF, (byte) 0xD8, (byte) 0xFF, 0x01};
        byte[] jpeg = Uploads.joined(lengthlessMarker, Arrays.copyOfRange(SCENE.jpeg(), 2, SCENE.jpeg().length));
        byte[] tiff = Uploads.tiff(new BufferedImage(8, 8, BufferedImage.TYPE_3BYTE_BGR), 1);
        int firstTag = ByteBuffer.wrap(tiff).getInt(4) + 2;
        ByteBuffer.wrap(tiff).putShort(firstTag + 2, (short) 9);

        assertThat(SIZER.measure(jpeg).failDetail().orElseThrow()).contains("reserved marker");
        assertThat(SIZER.measure(tiff).failDetail().orElseThrow()).contains("unsupported type 9");
    }

    @Test
    void aHeicsTablesCannotMultiplyTheWork() {
        String text = new String(Uploads.sampleHeic(), StandardCharsets.ISO_8859_1);
        byte[] repeatedTile = ByteBuffer.wrap(Uploads.sampleHeic())
                .putShort(text.indexOf("dimg") + 10, (short) 1)
                .array();
        byte[] endlessTable = ByteBuffer.wrap(Uploads.sampleHeic())
                .putInt(text.indexOf("ipma") + 8, 1 << 24)
                .array();

        assertThat(SIZER.measure(repeatedTile).failDetail().orElseThrow()).contains("repeats one");
        assertThat(SIZER.measure(endlessTable).failDetail().orElseThrow()).contains("tables are too long");
    }

    @Test
    void theLimitOnBytesIsExactAndStopsAnEndlessStream() {
        byte[] file = SCENE.jpeg();
        Function<Integer, RingSizer> limitedTo = bytes -> Fixtures.truthful()
                .limits(PhotoLimits.defaults().withMaxBytes(bytes))
                .build();

        assertThat(limitedTo
                        .apply(file.length)
                        .measure(new ByteArrayInputStream(file))
                        .isMeasured())
                .isTrue();
        assertThat(limitedTo
                        .apply(file.length - 1)
                        .measure(new ByteArrayInputStream(file))
                        .failReason())
                .contains(FailReason.IMAGE_TOO_LARGE);
        assertThat(limitedTo.apply(2_000_000).measure(endless(file)).failReason())
                .contains(FailReason.IMAGE_TOO_LARGE);
        assertThat(limitedTo.apply(1).measure(new ByteArrayInputStream(file)).failReason())
                .contains(FailReason.IMAGE_TOO_LARGE);
    }

    @Test
    void theDefaultsAdmitA200MegapixelJpeg() {
        byte[] header = Uploads.progressiveJpeg(Pictures.scaled(SCENE.image(), 0.1));
        int frame = new String(header, StandardCharsets.ISO_8859_1).indexOf("\377\302");
        ByteBuffer.wrap(header).putShort(frame + 5, (short) 12_240).putShort(frame + 7, (short) 16_320);

        // Limits are checked first, so a refusal for the missing end shows that they were passed.
        assertThat(SIZER.measure(Arrays.copyOf(header, header.length - 2))
                        .failDetail()
                        .orElseThrow())
                .contains("truncated");
    }

    @ParameterizedTest
    @MethodSource("smallFiles")
    void noMutationMakesAnythingThrow(byte[] file) {
        int seeds = Integer.getInteger("ringsizer.mutations", 150);
        Set<FailReason> outcomes = EnumSet.noneOf(FailReason.class);
        try (RingSizer sizer = Fixtures.truthful()
                .cardDetector(photo -> List.of())
                .handLandmarker(photo -> List.of())
                .limits(PhotoLimits.defaults().withMaxPixels(4_000_000))
                .build()) {
            for (int seed = 0; seed < seeds; seed++) {
                outcomes.add(sizer.measure(mutated(file, new Random(seed), 700))
                        .failReason()
                        .orElseThrow());
            }
        }
        assertThat(outcomes)
                .contains(FailReason.IMAGE_UNREADABLE)
                .isSubsetOf(FailReason.IMAGE_UNREADABLE, FailReason.IMAGE_TOO_LARGE, FailReason.CARD_NOT_DETECTED);
    }

    @Test
    void noMutationOfAWholePhotoMakesThePipelineThrow() {
        for (int seed = 0; seed < Integer.getInteger("ringsizer.mutations", 150) / 5; seed++) {
            Measurement result = SIZER.measure(mutated(SCENE.jpeg(), new Random(seed), SCENE.jpeg().length));

            assertThat(result.isMeasured()).isEqualTo(result.failReason().isEmpty());
        }
    }

    /** Changes up to four bytes: mostly among the first {@code reach}, where the header is, and often to extremes. */
    private static byte[] mutated(byte[] file, Random random, int reach) {
        byte[] copy = file.clone();
        for (int changes = 1 + random.nextInt(4); changes > 0; changes--) {
            int at = random.nextInt(random.nextInt(5) == 0 ? copy.length : Math.min(reach, copy.length));
            copy[at] = (byte) new int[] {0, 1, 0x7F, 0x80, 0xFF, random.nextInt()}[random.nextInt(6)];
        }
        return copy;
    }

    private static byte[] pngClaiming(int side) {
        byte[] png = Uploads.png(new BufferedImage(1, 1, BufferedImage.TYPE_INT_ARGB), 1);
        return ByteBuffer.wrap(png).putInt(16, side).putInt(20, side).array();
    }

    private static InputStream endless(byte[] start) {
        return new SequenceInputStream(new ByteArrayInputStream(start), new InputStream() {
            @Override
            public int read() {
                return 0;
            }
        });
    }
}
