package motiondeblur.plugin;

import ij.IJ;
import ij.plugin.PlugIn;
import motiondeblur.ui.Display;

/**
 * What {@code plugins.config} names for every menu entry. Internal.
 *
 * <p>A SciJava command that owned its entry would run on a pool thread: it would miss the image of
 * {@code IJ.run(imp, ...)}, ignore mistyped keys, and be unable to stop a macro.
 */
public final class MenuEntry implements PlugIn {

  @Override
  public void run(String operation) {
    try {
      Class.forName("net.imglib2.img.Img", false, MenuEntry.class.getClassLoader());
    } catch (ClassNotFoundException e) {
      // ImageJ would swallow the NoClassDefFoundError, and the command would seem to do nothing.
      IJ.error(Display.TITLE, "Motion_Deblur.jar needs libraries that come with Fiji.\n"
          + "In plain ImageJ, install Motion_Deblur-standalone.jar instead.");
      return;
    }
    MenuRun.run(operation);
  }
}
