package io.github.ringsizer.internal.observe.decode.container;

/** One file's structure, read without decoding pixels. Both methods refuse a broken file. */
public interface Container {
    Header header();

    /** Checks that all of the image is there: decoders fill in what is missing without complaint. */
    void requireWhole();
}
