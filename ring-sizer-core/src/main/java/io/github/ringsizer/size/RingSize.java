package io.github.ringsizer.size;

import com.fasterxml.jackson.annotation.JsonValue;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.annotations.JsonAdapter;
import io.github.ringsizer.internal.json.Fields;
import io.github.ringsizer.internal.json.TreeAdapter;
import io.github.ringsizer.internal.json.Trees;
import io.github.ringsizer.internal.math.Require;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A ring's inner diameter with its doubt, and the sizes that follow from it. */
@JsonAdapter(RingSize.ForGson.class)
@SuppressWarnings("exports")
public final class RingSize {
    /** An upper bound on a stored diameter or uncertainty. */
    private static final double MAX_MM = 1000;

    private final double innerDiameterMm;
    private final double uncertaintyMm;

    private RingSize(double innerDiameterMm, double uncertaintyMm) {
        this.innerDiameterMm = innerDiameterMm;
        this.uncertaintyMm = uncertaintyMm;
    }

    /**
     * Describes a ring.
     *
     * @param innerDiameterMm its inner diameter
     * @param uncertaintyMm the half-width of that diameter's 95% interval, or zero
     * @return the ring's size
     * @throws IllegalArgumentException if the diameter is not positive, or the uncertainty is negative or not finite
     */
    public static RingSize of(double innerDiameterMm, double uncertaintyMm) {
        return new RingSize(
                Require.positive("innerDiameterMm", innerDiameterMm),
                Require.notNegative("uncertaintyMm", uncertaintyMm));
    }

    /** {@return the inner diameter in millimetres} */
    public double innerDiameterMm() {
        return innerDiameterMm;
    }

    /** {@return the half-width of the diameter's 95% interval, in millimetres} */
    public double uncertaintyMm() {
        return uncertaintyMm;
    }

    /**
     * {@return the nearest size in {@code system}}
     *
     * @param system the system of sizes
     */
    public Size in(SizeSystem system) {
        return system.sizeOf(innerDiameterMm);
    }

    /**
     * {@return the size in {@code system} at the lower end of the interval}
     *
     * @param system the system of sizes
     */
    public Size smallestIn(SizeSystem system) {
        return uncertaintyMm < innerDiameterMm ? system.sizeOf(innerDiameterMm - uncertaintyMm) : Size.BELOW;
    }

    /**
     * {@return the size in {@code system} at the upper end of the interval}
     *
     * @param system the system of sizes
     */
    public Size largestIn(SizeSystem system) {
        return system.sizeOf(innerDiameterMm + uncertaintyMm);
    }

    @Override
    public String toString() {
        return String.format(
                Locale.ROOT, "%.2f +/- %.2f mm (US %s)", innerDiameterMm, uncertaintyMm, in(SizeSystem.US));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RingSize that && values().equals(that.values());
    }

    @Override
    public int hashCode() {
        return values().hashCode();
    }

    private List<Double> values() {
        return List.of(innerDiameterMm, uncertaintyMm);
    }

    @JsonValue
    @Nullable
    Object asPlainJson() {
        return Trees.plain(tree());
    }

    private JsonElement tree() {
        JsonObject json = new JsonObject();
        JsonObject beyond = new JsonObject();
        json.add("inner_diameter_mm", Trees.number(innerDiameterMm, Trees.MM_PLACES));
        json.add("uncertainty_mm", Trees.number(uncertaintyMm, Trees.MM_PLACES));
        for (SizeSystem system : SizeSystem.values()) {
            json.add(system.key, in(system).tree());
            json.add(system.key + "_range", Trees.array(List.of(smallestIn(system), largestIn(system)), Size::tree));
            in(system).addSideTo(beyond, system.key);
        }
        json.add("out_of_range", beyond);
        return json;
    }

    static final class ForGson extends TreeAdapter<RingSize> {
        ForGson() {
            super(
                    RingSize::tree,
                    json -> of(
                            Fields.of(json).number("inner_diameter_mm", Double.MIN_NORMAL, MAX_MM),
                            Fields.of(json).number("uncertainty_mm", 0, MAX_MM)));
        }
    }
}
