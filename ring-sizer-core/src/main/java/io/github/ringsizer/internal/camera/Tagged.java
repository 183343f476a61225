package io.github.ringsizer.internal.camera;

/** Lets a public photo carry its tags to the stages without making them part of the API. */
public abstract class Tagged {
    final CameraTags tags;

    protected Tagged(CameraTags tags) {
        this.tags = tags;
    }
}
