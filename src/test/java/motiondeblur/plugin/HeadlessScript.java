package motiondeblur.plugin;

import ij.IJ;
import ij.ImagePlus;
import net.imglib2.img.array.ArrayImgs;
import org.scijava.Context;
import org.scijava.command.CommandModule;
import org.scijava.command.CommandService;

/** Run by {@link InstallationIT} in a process of its own: deblurs a file and a bare image. */
public final class HeadlessScript {

  private HeadlessScript() {
  }

  public static void main(String[] arguments) throws Exception {
    try (Context context = new Context(CommandService.class)) {
      CommandModule run = context.service(CommandService.class).run("motiondeblur.plugin.DeblurMotion", true,
          "image", IJ.openImage(arguments[0]), "kernelSize", 15, "threads", "auto", "showScales", true,
          "options", "preset=fast kernel_per=stack").get();
      report(run);
      report(context.service(CommandService.class).run("motiondeblur.plugin.DeconvolveWithKernel", true,
          "image", ArrayImgs.floats(64, 64), "kernel", run.getOutput("kernel")).get());
    }
  }

  private static void report(CommandModule run) {
    System.out.println("made " + ((ImagePlus) run.getOutput("deblurred")).getTitle() + " " + run.getOutput("status"));
  }
}
