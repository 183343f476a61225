package shop;

import io.github.ringsizer.RingSizer;
import java.nio.file.Path;

/** Measures the photo named by the first argument. */
public final class Shop {
    private Shop() {}

    public static void main(String[] args) {
        try (RingSizer sizer = RingSizer.builder().build()) {
            System.out.println(sizer.measure(Path.of(args[0])).toJson());
        }
    }
}
