package io.github.ringsizer.internal.observe.decode.heif;

import io.github.ringsizer.internal.Refusal;
import io.github.ringsizer.internal.math.Stats;
import io.github.ringsizer.internal.observe.decode.container.Bytes;
import io.github.ringsizer.internal.observe.decode.container.Exif;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The main picture of a HEIF file: tiles in a grid, cropped and then turned. A plain picture is a grid of one.
 *
 * @param tiles the tiles' items, row after row
 * @param crop the part of the grid that is the picture
 */
record HeifImage(
        HeifItems items,
        Codec codec,
        List<Long> tiles,
        int columns,
        int tileWidth,
        int tileHeight,
        Crop crop,
        Exif exif) {
    record Crop(int left, int top, int width, int height) {}

    /** A tile is coded in whole blocks of up to 128 pixels, so the decoder's own size may exceed the stated one. */
    static final int BLOCK_SLACK = 128;

    /** The EXIF orientation that follows from each of 1 to 8 by a quarter turn anticlockwise, and by each mirroring. */
    private static final int[] TURNED = {8, 5, 6, 7, 4, 1, 2, 3};

    private static final int[] TOP_AND_BOTTOM_SWAPPED = {4, 3, 2, 1, 8, 7, 6, 5};
    private static final int[] LEFT_AND_RIGHT_SWAPPED = {2, 1, 4, 3, 6, 5, 8, 7};

    /** Far beyond any limit, and small enough that 256 tiles in a row still fit an int. */
    private static final int LONGEST_SIDE = 1 << 20;

    /** A 250 MP picture in tiles of 256 pixels. Each tile costs a decoder's start, however small it is. */
    private static final int MAX_TILES = 4096;

    static HeifImage of(byte[] file) {
        HeifItems items = new HeifItems(Bytes.of(file));
        long primary = items.primary();
        boolean isGrid = items.type(primary).equals("grid");
        List<Long> tiles = isGrid ? items.tiles(primary) : List.of(primary);
        List<String> types = tiles.stream().map(items::type).distinct().toList();
        Codec codec = Codec.ofItem(types.size() == 1 ? types.get(0) : "")
                .orElseThrow(() -> Refusal.unreadable("The HEIF file holds no HEVC or AV1 picture"));
        if (tiles.size() > MAX_TILES || Set.copyOf(tiles).size() < tiles.size()) {
            throw Refusal.unreadable("The HEIF file is corrupt: it has too many tiles, or repeats one");
        }
        Bytes grid = Bytes.of(isGrid ? items.data(primary) : new byte[4]);
        int rows = grid.u8(2) + 1;
        int columns = grid.u8(3) + 1;
        Crop tile = size(items.properties(tiles.get(0)));
        Crop crop = cropped(items.properties(primary));
        if (tiles.size() != rows * columns
                || crop.left < 0
                || crop.top < 0
                || crop.width <= 0
                || crop.height <= 0
                || crop.left + crop.width > columns * tile.width
                || crop.top + crop.height > rows * tile.height) {
            throw Refusal.unreadable("The HEIF file is corrupt: its tiles do not cover the picture");
        }
        return new HeifImage(
                items,
                codec,
                tiles,
                columns,
                tile.width,
                tile.height,
                crop,
                exif(items).turnedBy(orientation(items.properties(primary))));
    }

    int rows() {
        return tiles.size() / columns;
    }

    /** What the container states for the whole picture, or else for this tile. */
    Optional<Colours> colours(long tile) {
        return Colours.stated(items.properties(items.primary())).or(() -> Colours.stated(items.properties(tile)));
    }

    private static Crop size(List<Box> properties) {
        Bytes size = Box.require(properties, "ispe");
        return new Crop(0, 0, (int) Math.min(LONGEST_SIDE, size.u32(4)), (int) Math.min(LONGEST_SIDE, size.u32(8)));
    }

    /** A clean aperture gives its size and its centre's offset, each as a fraction. */
    private static Crop cropped(List<Box> properties) {
        Crop whole = size(properties);
        return Box.find(properties, "clap")
                .map(aperture -> {
                    double[] values = new double[4];
                    Arrays.setAll(
                            values,
                            i -> Stats.clamp(
                                    (int) aperture.u32(8L * i) / (double) aperture.u32(8L * i + 4),
                                    -LONGEST_SIDE,
                                    LONGEST_SIDE));
                    return new Crop(
                            (int) (values[2] + (whole.width - values[0]) / 2),
                            (int) (values[3] + (whole.height - values[1]) / 2),
                            (int) values[0],
                            (int) values[1]);
                })
                .orElse(whole);
    }

    /** The container's rotation and mirroring are authoritative. EXIF repeats them, and must not be applied too. */
    private static int orientation(List<Box> properties) {
        int orientation = Exif.UPRIGHT;
        for (Box property : properties) {
            if (property.type().equals("irot")) {
                for (int turns = property.body().u8(0) & 3; turns > 0; turns--) {
                    orientation = TURNED[orientation - 1];
                }
            } else if (property.type().equals("imir")) {
                orientation = ((property.body().u8(0) & 1) == 0 ? TOP_AND_BOTTOM_SWAPPED : LEFT_AND_RIGHT_SWAPPED)
                        [orientation - 1];
            }
        }
        return orientation;
    }

    private static Exif exif(HeifItems items) {
        try {
            return items.firstOfType("Exif")
                    .map(item -> Bytes.of(items.data(item)))
                    .map(data -> Exif.read(data.from(4 + data.u32(0))))
                    .orElse(Exif.NONE);
        } catch (Refusal broken) {
            return Exif.NONE;
        }
    }
}
