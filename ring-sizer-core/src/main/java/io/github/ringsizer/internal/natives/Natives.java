package io.github.ringsizer.internal.natives;

import org.bytedeco.javacpp.Loader;

/** Loads a JavaCPP preset, and explains a failure. */
public final class Natives {
    private Natives() {}

    /** Loads the native libraries behind {@code preset}, such as {@code opencv_imgcodecs.class}. */
    public static void load(Class<?> preset) {
        try {
            Loader.load(preset);
        } catch (LinkageError e) {
            throw new IllegalStateException("The native libraries for " + Loader.getPlatform() + " did not load", e);
        }
    }
}
