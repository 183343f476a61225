package io.github.ringsizer.confidence;

/** Joins the evidence into one confidence. An implementation must be safe to call from several threads. */
@FunctionalInterface
public interface ConfidenceModel {
    /**
     * Weighs the evidence. Whatever the model says, the sizer holds a result with a warning at 0.85 or less, and one
     * whose interval reaches over two ring sizes each way below 0.6.
     *
     * @param evidence the stages' scores
     * @return a confidence from 0 to 1
     */
    double confidence(Evidence evidence);

    /**
     * Gives the default. For a contour width it weighs card 30%, finger 30% and measurement 40%; for refined edges,
     * card 25%, finger 25%, measurement 30% and edge quality 20%.
     *
     * @return the model
     */
    static ConfidenceModel weighted() {
        return e -> e.edgeQuality().isPresent()
                ? (25 * e.card()
                                + 25 * e.finger()
                                + 30 * e.measurement()
                                + 20 * e.edgeQuality().getAsDouble())
                        / 100
                : (30 * e.card() + 30 * e.finger() + 40 * e.measurement()) / 100;
    }
}
