package io.github.ringsizer.examples.cli;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import javax.imageio.ImageIO;

/** Finds the photos in a folder. */
final class PhotoFiles {
    /** Formats that the library refuses are listed too, so that such a photo is reported rather than passed over. */
    private static final Set<String> EXTENSIONS = Set.of(
            "jpg", "jpeg", "jpe", "jfif", "png", "webp", "tif", "tiff", "heic", "heif", "avif", "bmp", "gif", "dng");

    private PhotoFiles() {}

    /** The files directly in a folder that have an image extension in any letter case, by name. */
    static List<Path> in(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(file -> !Files.isDirectory(file) && hasImageExtension(name(file)))
                    .sorted()
                    .toList();
        }
    }

    static String name(Path file) {
        return String.valueOf(file.getFileName());
    }

    /** Whether writing {@code target} would destroy {@code existing}. */
    static boolean isSame(Path target, Path existing) throws IOException {
        return Files.exists(target) && Files.exists(existing) && Files.isSameFile(target, existing);
    }

    static void makeParents(Path file) throws IOException {
        Path parent = file.toAbsolutePath().getParent();
        if (parent != null && !Files.isDirectory(parent)) {
            Files.createDirectories(parent);
        }
    }

    private static boolean hasImageExtension(String name) {
        int dot = name.lastIndexOf('.');
        return dot >= 0 && EXTENSIONS.contains(name.substring(dot + 1).toLowerCase(Locale.ROOT));
    }

    /** Writes a PNG, or a JPEG where the name says so. */
    static void write(BufferedImage picture, Path file) {
        try {
            makeParents(file);
            try (var stream = Files.newOutputStream(file)) {
                ImageIO.write(picture, name(file).matches("(?is).*\\.jpe?g") ? "jpeg" : "png", stream);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
