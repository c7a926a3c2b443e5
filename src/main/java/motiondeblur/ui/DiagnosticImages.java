package motiondeblur.ui;

import ij.IJ;
import ij.ImagePlus;
import ij.ImageStack;
import ij.gui.Plot;
import java.awt.Color;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import motiondeblur.api.ScaleTrace;
import motiondeblur.imagej.kernels.KernelStack;

/** Pictures of how an estimate went on each level of the pyramid. */
final class DiagnosticImages {

  private static final float COARSEST_HUE = 0.7f;

  private DiagnosticImages() {
  }

  /** The paper's Figure 8: one curve for each scale, from blue for the coarsest to red for the finest. */
  static ImagePlus energies(List<ScaleTrace> scales, String axis, Function<ScaleTrace, double[]> energies) {
    Plot plot = new Plot(axis, "Iteration", axis);
    plot.setLineWidth(2);
    for (int level = 0; level < scales.size(); level++) {
      double[] curve = energies.apply(scales.get(level));
      Color colour = Color.getHSBColor(COARSEST_HUE * (1 - (level + 1f) / scales.size()), 1, 0.8f);
      plot.setColor(colour, colour);
      plot.add("connected circle", IntStream.rangeClosed(1, curve.length).asDoubleStream().toArray(), curve);
    }
    plot.setColor(Color.BLACK);
    plot.setLineWidth(1);
    plot.addLegend(scales.stream().map(DiagnosticImages::name).collect(Collectors.joining("\n")), "top-right");
    plot.setAxisYLog(true);
    plot.setLimitsToFit(false);
    return plot.getImagePlus();
  }

  /** The kernel of each scale in that scale's pixels, coarsest first. */
  static ImagePlus kernels(List<ScaleTrace> scales) {
    ImageStack planes = KernelStack.toPlanes(scales.stream().map(ScaleTrace::kernel).collect(Collectors.toList()));
    for (int level = 0; level < scales.size(); level++) {
      planes.setSliceLabel(name(scales.get(level)), level + 1);
    }
    ImagePlus image = new ImagePlus("", planes);
    image.setDisplayRange(0, planes.getProcessor(planes.size()).getStats().max);
    return image;
  }

  private static String name(ScaleTrace scale) {
    return "zoom " + IJ.d2s(scale.zoom(), 2);
  }
}
