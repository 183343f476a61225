package io.github.ringsizer.internal.natives;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bytedeco.javacpp.Loader;
import org.jspecify.annotations.Nullable;

/** Loads a JavaCPP preset. A failure's message gives the cause and the setting that fixes it. */
public final class Natives {
    private static final Set<Class<?>> LOADED = ConcurrentHashMap.newKeySet();

    /** Only the first failure names its cause: after it, the JVM just says that a class could not be initialised. */
    private static final Map<Class<?>, LinkageError> FIRST_FAILURES = new ConcurrentHashMap<>();

    private static final Set<String> PLATFORMS =
            Set.of("linux-x86_64", "linux-arm64", "macosx-x86_64", "macosx-arm64", "windows-x86_64");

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
        LOADED.add(LoadingThread.call(() -> unpackAndLoad(preset)));
    }

    private static Class<?> unpackAndLoad(Class<?> preset) {
        Cache.choose();
        try {
            Loader.load(preset);
            return preset;
        } catch (LinkageError e) {
            LinkageError first = FIRST_FAILURES.computeIfAbsent(preset, failed -> e);
            throw new IllegalStateException(explain(preset.getSimpleName(), Loader.getPlatform(), first), first);
        }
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

    /** Read from the C library that this process has mapped, which states its own version. */
    static String glibcFound(Path mappedFiles) {
        try {
            Matcher library = Pattern.compile("/.*/libc[-.][^/\\n]*")
                    .matcher(Files.readString(mappedFiles, StandardCharsets.ISO_8859_1));
            String contents =
                    library.find() ? Files.readString(Path.of(library.group()), StandardCharsets.ISO_8859_1) : "";
            Matcher version = Pattern.compile("release version (\\d+\\.\\d+)").matcher(contents);
            return version.find() ? "glibc " + version.group(1) : "an unknown glibc";
        } catch (IOException unreadable) {
            return "an unknown glibc";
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
                || causes.contains("Read-only file system")
                || causes.contains("No space")) {
            advice = "The folder they are unpacked into cannot be run from, or lacks them and cannot be written. "
                    + Cache.ADVICE;
        } else if (causes.contains("GLIBC") || causes.contains("CXXABI")) {
            advice = "This system has " + glibcFound(Path.of("/proc/self/maps"))
                    + ", but they need glibc 2.35 and GLIBCXX_3.4.30. Depend on io.github.ringsizer:ring-sizer-"
                    + platform
                    + "-old-glibc, which needs only glibc 2.29 and GLIBCXX_3.4.26, or use a newer base image.";
        } else if (causes.contains("libavif")) {
            advice = "On an Intel Mac they need Homebrew's libavif: brew install libavif.";
        } else {
            advice =
                    "Their jars for this platform seem to be missing. Build without -Djavacpp.platform, or with -Djavacpp.platform="
                            + platform
                            + "; on the module path, also pass --add-modules ALL-MODULE-PATH. If they are there, they could not be unpacked. "
                            + Cache.ADVICE;
        }
        return "The native library " + library + " did not load on " + platform + ". " + advice;
    }
}
