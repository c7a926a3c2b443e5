package motiondeblur.numeric.kernel;

import java.awt.Rectangle;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BiConsumer;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Rows;
import motiondeblur.numeric.Workers;
import motiondeblur.numeric.fourier.Fft;
import motiondeblur.numeric.fourier.Grid;
import motiondeblur.numeric.fourier.Spectrum;

/**
 * A kernel that changes smoothly across the grid, after Hirsch, Schuler, Harmeling and Sch&ouml;lkopf, <i>Fast
 * Removal of Non-uniform Camera Shake</i>, ICCV 2011. The blurs by the kernels at a lattice of nodes are blended
 * linearly, so there are no seams and an even field stays even. Each needs only a small transform around its node.
 */
public final class VaryingConvolution extends Convolution {

  /** From node to node, a kernel's points move by about this many pixels. */
  private static final double STEP = 0.8;
  private static final int CLOSEST = 24;
  private static final int FARTHEST = 96;

  /** The small grid around each node. */
  public final Grid patch;
  private final int spacing;
  private final List<Node> nodes;
  /** A node's weight along one axis of its patch, and a window whose squares sum to 1 likewise. */
  private final float[] tent;
  private final float[] sine;
  /** Half of the grid's padding lies before the image. */
  private final Rectangle extent;
  private final Queue<Buffers> idle = new ConcurrentLinkedQueue<>();

  /** The image of this size lies at the grid's origin. */
  public VaryingConvolution(KernelField field, Grid grid, int width, int height) {
    super(grid);
    extent = new Rectangle((width - grid.width) / 2, (height - grid.height) / 2, grid.width, grid.height);
    int size = field.sizeIn(new Rectangle(width, height));
    int side = Fft.fastSize(size + 2 * (int) Math.max(Math.max(CLOSEST, size / 2),
        Math.min(FARTHEST, STEP / field.change())));
    patch = new Grid(side, side, Fft.Engine.VECTORISED, Workers.SERIAL);
    spacing = (side - size + 1) / 2;
    tent = new float[side];
    sine = new float[side];
    for (int i = 0; i < side; i++) {
      tent[i] = Math.max(0, 1 - Math.abs(i - side / 2) / (float) spacing);
      sine[i] = (float) Math.sin(Math.PI / 2 * tent[i]);
    }
    int across = (grid.width + spacing - 2) / spacing + 1;
    nodes = grid.workers.map(across * ((grid.height + spacing - 2) / spacing + 1), i -> {
      int x = extent.x + i % across * spacing;
      int y = extent.y + i / across * spacing;
      return new Node(x, y, field.at(x + 0.5, y + 0.5));
    });
  }

  @Override
  public Plane smearGrid(Plane plane) {
    return sum(plane, null, tent, (node, spectrum) -> spectrum.setProduct(node.transfer, spectrum, Workers.SERIAL));
  }

  @Override
  public Plane gatherGrid(Plane plane) {
    return sum(plane, tent, null,
        (node, spectrum) -> spectrum.setConjugateProduct(node.transfer, spectrum, Workers.SERIAL));
  }

  /**
   * Nearly solves {@code (K'K + stiffness) x = plane} in place, node by node, by an operator that is symmetric and
   * positive. The stiffness is given for each frequency of the {@link #patch}.
   */
  public Plane undoRoughly(Plane plane, float[][] stiffness) {
    return sum(plane, sine, sine, (node, spectrum) -> {
      for (int u = 0; u < stiffness.length; u++) {
        Rows.regularisedQuotient(spectrum.re[u], spectrum.im[u], 0, spectrum.re[u], spectrum.im[u], node.power()[u],
            stiffness[u], 1, 0);
      }
    });
  }

  /** Filters around each node, between two windows. Null is no window. */
  private Plane sum(Plane plane, float[] before, float[] after, BiConsumer<Node, Spectrum> filter) {
    Plane total = grid.plane();
    // The patches are added in their order, so that rounding does not depend on the threads.
    int batch = 8 * grid.workers.threads();
    for (int first = 0; first < nodes.size(); first += batch) {
      List<Node> some = nodes.subList(first, Math.min(nodes.size(), first + batch));
      List<Buffers> filtered = grid.workers.map(some, node -> {
        Buffers buffers = buffers();
        node.read(plane, buffers.plane);
        buffers.fft.forward(node.windowed(buffers.plane, before), buffers.spectrum);
        filter.accept(node, buffers.spectrum);
        buffers.fft.inverse(buffers.spectrum, buffers.plane);
        node.windowed(buffers.plane, after);
        return buffers;
      });
      for (int i = 0; i < some.size(); i++) {
        some.get(i).addTo(total, filtered.get(i).plane, after == null ? 0 : patch.width / 2 - spacing);
      }
      idle.addAll(filtered);
    }
    System.arraycopy(total.rows, 0, plane.rows, 0, grid.height);
    return plane;
  }

  private Buffers buffers() {
    Buffers found = idle.poll();
    return found == null ? new Buffers() : found;
  }

  /** What one patch is worked on in. */
  private final class Buffers {
    private final Fft fft = Fft.Engine.VECTORISED.plan(patch.width, patch.width, Workers.SERIAL);
    private final Plane plane = patch.plane();
    private final Spectrum spectrum = patch.spectrum();
  }

  /** A kernel, and the square of the grid around its place. */
  private final class Node {
    private final int left;
    private final int top;
    private final Spectrum transfer = patch.spectrum();
    private float[][] power;

    Node(int x, int y, Plane kernel) {
      left = x - patch.width / 2;
      top = y - patch.width / 2;
      Buffers buffers = buffers();
      buffers.fft.forwardAroundOrigin(kernel, transfer);
      idle.add(buffers);
    }

    /** With its zeros as shallow as a patch can see them. */
    float[][] power() {
      if (power == null) {
        Buffers buffers = buffers();
        buffers.spectrum.setConjugateProduct(transfer, transfer, Workers.SERIAL);
        buffers.fft.inverse(buffers.spectrum, buffers.plane);
        float[] lags = new float[patch.width];
        double width = 0.7 * spacing;
        for (int i = 0; i < lags.length; i++) {
          lags[i] = (float) Math.exp(-Math.pow(Math.min(i, lags.length - i) / width, 2) / 2);
        }
        for (int y = 0; y < lags.length; y++) {
          Rows.multiply(buffers.plane.rows[y], lags);
          Rows.combine(buffers.plane.rows[y], lags[y], lags, 0, buffers.plane.rows[y]);
        }
        buffers.fft.forward(buffers.plane, buffers.spectrum);
        power = patch.gains();
        for (int u = 0; u < power.length; u++) {
          for (int v = 0; v < power[u].length; v++) {
            power[u][v] = Math.max(1e-5f, buffers.spectrum.re[u][v]);
          }
        }
        idle.add(buffers);
      }
      return power;
    }

    void read(Plane plane, Plane square) {
      for (int y = 0; y < square.height; y++) {
        float[] row = plane.rows[Math.floorMod(top + y, grid.height)];
        for (int x = 0; x < square.width;) {
          int from = Math.floorMod(left + x, grid.width);
          int length = Math.min(square.width - x, grid.width - from);
          System.arraycopy(row, from, square.rows[y], x, length);
          x += length;
        }
      }
    }

    /** A window ends where the grid does, since other nodes serve what wraps around. */
    Plane windowed(Plane square, float[] window) {
      if (window != null) {
        float[] across = window.clone();
        for (int x = 0; x < across.length; x++) {
          across[x] = left + x >= extent.x && left + x < extent.x + extent.width ? across[x] : 0;
        }
        for (int y = 0; y < square.height; y++) {
          float weight = top + y >= extent.y && top + y < extent.y + extent.height ? window[y] : 0;
          float[] row = square.rows[y];
          for (int x = 0; x < row.length; x++) {
            row[x] *= weight * across[x];
          }
        }
      }
      return square;
    }

    /** The margin holds only zeros. */
    void addTo(Plane total, Plane square, int margin) {
      for (int y = margin; y < square.height - margin; y++) {
        float[] row = total.rows[Math.floorMod(top + y, grid.height)];
        float[] values = square.rows[y];
        for (int x = margin; x < square.width - margin;) {
          int offset = Math.floorMod(left + x, grid.width) - x;
          for (int end = Math.min(square.width - margin, grid.width - offset); x < end; x++) {
            row[offset + x] += values[x];
          }
        }
      }
    }
  }
}
