package motiondeblur.plugin;

import ij.IJ;
import ij.ImagePlus;
import org.scijava.Context;
import org.scijava.command.CommandModule;
import org.scijava.command.CommandService;

/** Run by {@link InstallationIT} in a process of its own: deblurs a file, finding the command by name. */
public final class HeadlessScript {

  private HeadlessScript() {
  }

  public static void main(String[] arguments) throws Exception {
    try (Context context = new Context(CommandService.class)) {
      CommandModule run = context.service(CommandService.class).run("motiondeblur.plugin.DeblurMotion", true,
          "image", IJ.openImage(arguments[0]), "options", "kernel_size=15 preset=fast kernel_per=stack show_scales")
          .get();
      System.out.println("made " + ((ImagePlus) run.getOutput("deblurred")).getTitle() + " " + run.getOutput("status"));
    }
  }
}
