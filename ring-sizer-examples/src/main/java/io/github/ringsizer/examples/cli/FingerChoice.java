package io.github.ringsizer.examples.cli;

import io.github.ringsizer.CombinedMeasurement;
import io.github.ringsizer.Inspection;
import io.github.ringsizer.Measurement;
import io.github.ringsizer.RingSizer;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.photo.PhotoSource;
import java.util.List;

/** The values of {@code --finger-index}: the library's, and all four fingers. */
enum FingerChoice {
    AUTO,
    INDEX,
    MIDDLE,
    RING,
    PINKY,
    ALL;

    List<Measurement> measure(RingSizer sizer, PhotoSource source) {
        return this == ALL ? sizer.measureAll(source) : List.of(sizer.measure(source, Finger.valueOf(name())));
    }

    List<Inspection> inspect(RingSizer sizer, PhotoSource source) {
        return this == ALL ? sizer.inspectAll(source) : List.of(sizer.inspect(source, Finger.valueOf(name())));
    }

    List<CombinedMeasurement> measureViews(RingSizer sizer, List<PhotoSource> views) {
        return this == ALL ? sizer.measureAllViews(views) : List.of(sizer.measureViews(views, Finger.valueOf(name())));
    }
}
