package io.github.ringsizer.examples.plugins;

import io.github.ringsizer.confidence.ConfidenceModel;
import io.github.ringsizer.confidence.Evidence;
import java.util.stream.DoubleStream;

/** For rings that cannot be resized: a result is only as sure as its weakest stage. */
public final class WeakestLink implements ConfidenceModel {
    @Override
    public double confidence(Evidence evidence) {
        return DoubleStream.of(
                        evidence.card(),
                        evidence.finger(),
                        evidence.measurement(),
                        evidence.edgeQuality().orElse(1))
                .min()
                .orElseThrow();
    }
}
