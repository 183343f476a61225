package shop;

import io.github.ringsizer.Inspection;
import io.github.ringsizer.RingSizer;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.photo.PhotoSource;
import java.nio.file.Path;

/** Measures and draws the photo named by the first argument, from the module path. */
public final class Shop {
    private Shop() {}

    public static void main(String[] args) {
        try (RingSizer sizer = RingSizer.builder().build()) {
            Inspection inspection = sizer.inspect(PhotoSource.of(Path.of(args[0])), Finger.INDEX);
            System.out.println(RingSizer.class.getModule() + ", overlay "
                    + inspection.overlay().getWidth() + " wide");
            System.out.println(inspection.measurement().toJson());
        }
    }
}
