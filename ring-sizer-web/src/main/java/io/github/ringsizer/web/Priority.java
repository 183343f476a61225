package io.github.ringsizer.web;

/** A lost measurement costs the shopper a wait; a lost preview costs one frame. */
enum Priority {
    MEASUREMENT,
    PREVIEW
}
