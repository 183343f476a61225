package io.github.ringsizer.internal.observe.width;

import io.github.ringsizer.internal.observation.Band;
import io.github.ringsizer.internal.observation.Outline;
import io.github.ringsizer.internal.observation.Section;
import io.github.ringsizer.internal.observation.Silhouette;
import io.github.ringsizer.internal.observe.finger.FingerMask;
import io.github.ringsizer.internal.observe.finger.RingZone;
import io.github.ringsizer.photo.Photo;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** Cuts a finger from web to tip. */
public final class Outlines {
    /** About one and a half millimetres apart. */
    private static final double SECTIONS_PER_WIDTH = 12;

    private Outlines() {}

    /** Without a mask, only the zone's own sections are known. */
    public static Outline of(Photo photo, RingZone zone, Optional<FingerMask> mask, Silhouette atZone) {
        Band band = zone.band();
        double spacing = band.width() / SECTIONS_PER_WIDTH;
        List<Section> sections = mask.map(FingerMask::contour).stream()
                .flatMap(contour -> DoubleStream.iterate(
                                zone.web() + spacing / 2, along -> along < zone.tip(), along -> along + spacing)
                        .mapToObj(along -> Section.through(contour, band.axis(), along))
                        .flatMap(Optional::stream))
                .filter(section -> photo.contains(section.left()) && photo.contains(section.right()))
                .toList();
        return new Outline(sections.isEmpty() ? atZone.sections() : sections, mask.flatMap(FingerMask::tip));
    }
}
