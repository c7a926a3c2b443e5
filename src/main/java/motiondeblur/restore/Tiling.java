package motiondeblur.restore;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;

/** Cuts an image into cores, each restored with a margin around it that is then thrown away. */
public final class Tiling {

  /** The side of a tile with its padding: larger ones waste less on margins, but need more memory. */
  public static final int PREFERRED_GRID = 1280;
  private static final int WIDEST_MARGIN = 320;
  private static final int SHORTEST_CORE = 320;

  /** What the deconvolution adds to a tile. */
  public final int padding;
  public final boolean varies;

  private final Axis across;
  private final Axis down;

  /** A kernel that varies is undone in small patches, which take more memory, but carry a cut's rings less far. */
  public Tiling(int width, int height, int kernelSize, boolean varies, int preferredGrid) {
    this.varies = varies;
    padding = Deconvolution.padding(kernelSize);
    // A cut rings for several kernel widths. Beyond some width, memory matters more than the last faint ripple.
    int rings = varies ? 3 * kernelSize + 32 : 7 * kernelSize / 4 + 16;
    int margin = Math.max(kernelSize, Math.min(rings, WIDEST_MARGIN));
    int longest = Math.max(varies ? preferredGrid * 7 / 8 : preferredGrid,
        BoundaryInitialiser.halvable(2 * margin + SHORTEST_CORE + padding)) - padding;
    across = new Axis(width, margin, longest, padding);
    down = new Axis(height, margin, longest, padding);
  }

  /** The cuts of an image whose pieces are separate exposures. No margin reaches into another piece. */
  List<Cut> cuts(List<Rectangle> pieces) {
    List<Cut> cuts = new ArrayList<>();
    for (int index = 0; index < across.count * down.count; index++) {
      Rectangle core = core(index);
      Rectangle tile = new Rectangle(core);
      tile.grow(across.margin, down.margin);
      pieces.stream().filter(core::intersects)
          .forEach(piece -> cuts.add(new Cut(core.intersection(piece), tile.intersection(piece))));
    }
    return cuts;
  }

  /** The size that no tile exceeds. */
  public Rectangle largest() {
    return new Rectangle(across.tile, down.tile);
  }

  private Rectangle core(int index) {
    int column = index % across.count;
    int row = index / across.count;
    return new Rectangle(across.cut(column), down.cut(row), across.cut(column + 1) - across.cut(column),
        down.cut(row + 1) - down.cut(row));
  }

  /** A core, and the same with its margin. The cores cover the image without overlap. */
  static final class Cut {
    final Rectangle core;
    final Rectangle tile;

    private Cut(Rectangle core, Rectangle tile) {
      this.core = core;
      this.tile = tile;
    }
  }

  /** Even cuts along one side. The outer cores need a margin on one side only, and are longer for it. */
  private static final class Axis {
    private final int length;
    private final int margin;
    private final int count;
    private final int tile;

    Axis(int length, int least, int longest, int padding) {
      this.length = length;
      int fewest = length <= longest ? 1 : ceilingOf(length - 2 * least, longest - 2 * least);
      // One more tile can be less work, when the fewest would just miss a quick FFT size.
      count = fewest > 1 && (fewest + 1L) * grid(fewest + 1, least, padding)
          < (long) fewest * grid(fewest, least, padding) ? fewest + 1 : fewest;
      tile = count == 1 ? length : Math.min(length, grid(count, least, padding) - padding);
      // What the grid has to spare costs nothing, and goes to the margins.
      margin = count == 1 ? least : (int) (((long) count * tile - length) / (2 * (count - 1)));
    }

    private int grid(int tiles, int overlap, int padding) {
      return BoundaryInitialiser.halvable(ceilingOf(length - 2 * overlap, tiles) + 2 * overlap + padding);
    }

    int cut(int index) {
      return index == 0 ? 0 : index == count ? length : margin + (int) ((long) (length - 2 * margin) * index / count);
    }

    private static int ceilingOf(int dividend, int divisor) {
      return (dividend + divisor - 1) / divisor;
    }
  }
}
