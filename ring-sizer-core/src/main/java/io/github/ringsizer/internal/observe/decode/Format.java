package io.github.ringsizer.internal.observe.decode;

import io.github.ringsizer.internal.Refusal;
import io.github.ringsizer.internal.observe.decode.container.BmpContainer;
import io.github.ringsizer.internal.observe.decode.container.Bytes;
import io.github.ringsizer.internal.observe.decode.container.Container;
import io.github.ringsizer.internal.observe.decode.container.JpegContainer;
import io.github.ringsizer.internal.observe.decode.container.PngContainer;
import io.github.ringsizer.internal.observe.decode.container.RawFiles;
import io.github.ringsizer.internal.observe.decode.container.TiffContainer;
import io.github.ringsizer.internal.observe.decode.container.WebpContainer;
import io.github.ringsizer.internal.observe.decode.heif.HeifContainer;
import java.util.List;

/** The supported formats, told from a file's first bytes and never from its name. */
enum Format {
    JPEG("image/jpeg"),
    PNG("image/png"),
    WEBP("image/webp"),
    TIFF("image/tiff"),
    BMP("image/bmp"),
    /** HEIC and AVIF, which differ only in their codec. */
    HEIF("image/heic", "image/avif");

    private static final String SUPPORTED = "JPEG, HEIC, AVIF, PNG, WebP, TIFF or BMP";
    private static final List<String> HEIF_BRANDS = List.of("heic", "heix", "heim", "heis", "avif", "mif1", "miaf");

    @SuppressWarnings("ImmutableEnumChecker")
    final List<String> mediaTypes;

    Format(String... mediaTypes) {
        this.mediaTypes = List.of(mediaTypes);
    }

    static Format of(byte[] file) {
        Bytes start = Bytes.of(file);
        if (RawFiles.hasSignature(start)) {
            throw RawFiles.refusal();
        } else if (start.has(0, JpegContainer.SIGNATURE)) {
            return JPEG;
        } else if (start.has(0, "\211PNG\r\n\032\n")) {
            return PNG;
        } else if (start.has(0, "RIFF") && start.has(8, "WEBP")) {
            return WEBP;
        } else if (start.has(0, "II*\0") || start.has(0, "MM\0*")) {
            return TIFF;
        } else if (HEIF_BRANDS.stream().anyMatch(brand -> start.has(4, "ftyp" + brand))) {
            return HEIF;
        } else if (BmpContainer.hasSignature(start)) {
            return BMP;
        }
        throw Refusal.unreadable("The file is " + describe(start) + "; send a " + SUPPORTED + " photo");
    }

    Container open(byte[] file) {
        return switch (this) {
            case JPEG -> new JpegContainer(file);
            case PNG -> new PngContainer(file);
            case WEBP -> new WebpContainer(file);
            case TIFF -> new TiffContainer(file);
            case BMP -> new BmpContainer(file);
            case HEIF -> new HeifContainer(file);
        };
    }

    private static String describe(Bytes start) {
        if (start.length() == 0) {
            return "empty";
        } else if (start.has(0, "%PDF")) {
            return "a PDF";
        } else if (start.has(0, "GIF8")) {
            return "a GIF";
        } else if (start.has(4, "ftypavis")) {
            return "an animated AVIF";
        } else if (start.has(4, "ftyp")
                || start.has(4, "moov")
                || start.has(0, "\032E\337\243")
                || start.has(8, "AVI ")) {
            return "a video";
        }
        return "not an image of a known format";
    }
}
