package io.github.ringsizer;

import io.github.ringsizer.edge.EdgeMethod;
import io.github.ringsizer.hand.AxisMethod;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.internal.scale.FingerHeight;
import io.github.ringsizer.photo.PhotoLimits;
import java.util.OptionalDouble;

/** A builder's checked settings. */
record Options(
        Finger finger,
        EdgeMethod edgeMethod,
        AxisMethod axisMethod,
        OptionalDouble pixelsPerCm,
        OptionalDouble focalLength35mm,
        FingerHeight fingerHeight,
        Sizing sizing,
        PhotoLimits limits) {}
