package io.github.ringsizer.internal.natives;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bytedeco.javacpp.Loader;
import org.jspecify.annotations.Nullable;

/** Loads a JavaCPP preset, and says why when it cannot and what to set. */
public final class Natives {
    private static final Set<Class<?>> LOADED = ConcurrentHashMap.newKeySet();
    private static final Set<String> PLATFORMS =
            Set.of("linux-x86_64", "linux-arm64", "macosx-x86_64", "macosx-arm64", "windows-x86_64");

    private static final String CACHE_ADVICE =
            "Start Java with -Dorg.bytedeco.javacpp.cachedir=DIR, where DIR is writable and not mounted noexec.";

    private Natives() {}

    /**
     * Loads the native libraries behind {@code preset}, such as {@code opencv_imgcodecs.class}.
     *
     * @throws IllegalStateException if they cannot be loaded
     */
    public static void load(Class<?> preset) {
        if (LOADED.contains(preset)) {
            return;
        }
        // Checked first, because on musl the attempt itself crashes the JVM.
        requireGlibc(Path.of("/proc/self/maps"));
        requireCache();
        try {
            Loader.load(preset);
        } catch (LinkageError e) {
            throw new IllegalStateException(explain(preset.getSimpleName(), Loader.getPlatform(), e), e);
        }
        LOADED.add(preset);
    }

    static void requireGlibc(Path mappedFiles) {
        try {
            if (Files.readString(mappedFiles, StandardCharsets.ISO_8859_1).contains("/ld-musl-")) {
                throw new IllegalStateException(
                        "Ring Sizer's native libraries need glibc, but this JVM runs on musl, as in Alpine. Use an image based on Debian, Ubuntu or the like.");
            }
        } catch (IOException notLinux) {
            // Only Linux has the file, and only Linux has musl.
        }
    }

    static String explain(String library, String platform, LinkageError error) {
        String causes = Stream.<@Nullable Throwable>iterate(
                        error, Objects::nonNull, cause -> cause == null ? null : cause.getCause())
                .map(String::valueOf)
                .collect(Collectors.joining(" "));
        String advice;
        if (!PLATFORMS.contains(platform)) {
            advice = "There are native libraries only for "
                    + PLATFORMS.stream().sorted().toList() + ".";
        } else if (causes.contains("failed to map segment")
                || causes.contains("Permission denied")
                || causes.contains("No space")) {
            advice = "The folder they are unpacked into cannot be written or run from. " + CACHE_ADVICE;
        } else if (causes.contains("GLIBC")) {
            advice = "They need a newer glibc or libstdc++; use a newer base image.";
        } else {
            advice =
                    "Their jars for this platform seem to be missing. Build without -Djavacpp.platform, or with -Djavacpp.platform="
                            + platform
                            + "; on the module path, also pass --add-modules ALL-MODULE-PATH. If they are there, they could not be unpacked. "
                            + CACHE_ADVICE;
        }
        return "The native library " + library + " did not load on " + platform + ". " + advice;
    }

    private static void requireCache() {
        try {
            Loader.getCacheDir();
        } catch (IOException e) {
            throw new IllegalStateException(
                    "Neither the home folder nor java.io.tmpdir can hold the unpacked native libraries. "
                            + CACHE_ADVICE,
                    e);
        }
    }
}
