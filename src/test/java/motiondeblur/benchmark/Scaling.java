package motiondeblur.benchmark;

import java.util.Locale;
import motiondeblur.api.Kernel;
import motiondeblur.api.Monitor;
import motiondeblur.api.MotionDeblur;
import motiondeblur.api.Parameters;
import motiondeblur.api.Settings;
import motiondeblur.numeric.Plane;
import motiondeblur.testing.Blurs;
import motiondeblur.testing.Images;
import motiondeblur.testing.Scenes;
import motiondeblur.testing.Shot;
import net.imglib2.img.Img;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.integer.UnsignedByteType;

/** Times an RGB image of 2.4 and of 24 megapixels, on one thread and on two, in a warm JVM. */
public final class Scaling {

  private Scaling() {
  }

  public static void main(String[] arguments) {
    // The first pass warms the JVM up.
    for (int[] size : new int[][] {{1900, 1264}, {1900, 1264}, {6000, 4000}}) {
      Plane grey = new Shot((w, h) -> Scenes.shapes(w, h, 1), size[0], size[1], Blurs.shake(25, 1), 0.005).blurred
          .rescale(240, 0);
      Img<UnsignedByteType> blurred = Images.fill(ArrayImgs.unsignedBytes(size[0], size[1], 3), grey, grey, grey);
      for (int threads = 1; threads <= 2; threads++) {
        time(blurred, Settings.defaults().withRgb(true).with(Parameters.THREADS, threads));
      }
    }
  }

  private static void time(Img<UnsignedByteType> blurred, Settings settings) {
    Img<UnsignedByteType> output = blurred.copy();
    long start = System.nanoTime();
    Kernel kernel = MotionDeblur.estimate(blurred, settings).kernel();
    long estimated = System.nanoTime();
    MotionDeblur.restore(blurred, kernel, output, settings, Monitor.NONE);
    double restoring = (System.nanoTime() - estimated) / 1e9;
    double megapixels = blurred.size() / 3e6;
    System.out.printf(Locale.ROOT, "%4.1f MP  threads %s  estimate %.2f s  restore %.2f s (%.3f s/MP)%n", megapixels,
        settings.text(Parameters.THREADS), (estimated - start) / 1e9, restoring, restoring / megapixels);
  }
}
