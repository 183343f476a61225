package io.github.ringsizer.internal.natives;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.InaccessibleObjectException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.bytedeco.javacpp.Loader;

/**
 * The folder that JavaCPP unpacks natives into. JavaCPP skips a read-only one, even if it is already filled. Its
 * choice also applies to the application's presets, so it is overridden only where nothing could load otherwise.
 */
final class Cache {
    static final String ADVICE =
            "Start Java with -Dorg.bytedeco.javacpp.cachedir=DIR, where DIR is writable and not mounted noexec.";

    private Cache() {}

    /** Makes sure that JavaCPP has a cache folder, or throws {@link IllegalStateException}. */
    static void choose() {
        Optional<File> filled = filledAndReadOnly();
        try {
            File chosen = Loader.getCacheDir();
            if (filled.isPresent() && isMountedNoexec(chosen)) {
                use(filled.get());
            }
        } catch (IOException e) {
            use(filled.orElseThrow(() -> new IllegalStateException(
                    "Neither the home folder nor java.io.tmpdir can hold the unpacked native libraries. " + ADVICE,
                    e)));
        }
    }

    /** Searches JavaCPP's own locations, in the same order. */
    private static Optional<File> filledAndReadOnly() {
        return Stream.of(
                        System.getProperty("org.bytedeco.javacpp.cachedir"),
                        System.getProperty("org.bytedeco.javacpp.cacheDir"),
                        System.getProperty("user.home") + "/.javacpp/cache")
                .filter(Objects::nonNull)
                .map(File::new)
                .filter(folder -> !folder.canWrite() && !isEmpty(folder))
                .findFirst();
    }

    private static boolean isEmpty(File folder) {
        String[] names = folder.list();
        return names == null || names.length == 0;
    }

    private static boolean isMountedNoexec(File folder) {
        try {
            Path probe = Files.createTempFile(folder.toPath(), "probe", null);
            boolean noexec = probe.toFile().setExecutable(true) && !Files.isExecutable(probe);
            Files.delete(probe);
            return noexec;
        } catch (IOException unknown) {
            return false;
        }
    }

    /** JavaCPP has no setting for this. */
    private static void use(File folder) {
        try {
            Field cacheDir = Loader.class.getDeclaredField("cacheDir");
            cacheDir.setAccessible(true);
            cacheDir.set(null, folder.getCanonicalFile());
        } catch (InaccessibleObjectException e) {
            throw new IllegalStateException(
                    "To use the read-only " + folder
                            + " on the module path, start Java with --add-opens org.bytedeco.javacpp/org.bytedeco.javacpp=io.github.ringsizer.",
                    e);
        } catch (ReflectiveOperationException | IOException e) {
            throw new IllegalStateException("JavaCPP cannot use the read-only " + folder + ". " + ADVICE, e);
        }
    }
}
