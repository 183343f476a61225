package io.github.ringsizer.internal.overlay;

/** What one colour in a picture stands for. */
record LegendEntry(Ink ink, String meaning) {}
