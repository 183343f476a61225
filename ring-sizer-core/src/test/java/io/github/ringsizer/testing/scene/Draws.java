package io.github.ringsizer.testing.scene;

/** Random numbers looked up by name, so that using or skipping one never shifts another. */
record Draws(long seed) {
    double between(String name, double low, double high) {
        return low + (high - low) * unit(scramble(seed) + name.hashCode());
    }

    double around(String name, double centre, double reach) {
        return between(name, centre - reach, centre + reach);
    }

    boolean chance(String name, double probability) {
        return between(name, 0, 1) < probability;
    }

    @SafeVarargs
    final <T> T oneOf(String name, T... choices) {
        return choices[(int) between(name, 0, choices.length)];
    }

    Draws part(String name) {
        return new Draws(scramble(scramble(seed) ^ name.hashCode()));
    }

    /** A number from 0 up to 1 that depends only on the key. */
    static double unit(long key) {
        return (scramble(key) >>> 11) * 0x1p-53;
    }

    static long scramble(long key) {
        long bits = (key + 1) * 0x9E3779B97F4A7C15L;
        bits = (bits ^ bits >>> 32) * 0xD6E8FEB86659FD93L;
        bits = (bits ^ bits >>> 32) * 0xD6E8FEB86659FD93L;
        return bits ^ bits >>> 32;
    }
}
