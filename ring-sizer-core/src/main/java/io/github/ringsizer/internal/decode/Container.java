package io.github.ringsizer.internal.decode;

/** Reads one file format's structure, without decoding pixels. Both methods refuse a broken file. */
interface Container {
    Header header(byte[] file);

    /** Checks that all of the image is there: decoders fill in what is missing without complaint. */
    void requireWhole(byte[] file);
}
