package motiondeblur.imagej;

import ij.CompositeImage;
import ij.ImagePlus;
import ij.ImageStack;
import ij.measure.Calibration;
import ij.process.ColorProcessor;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import ij.process.LUT;
import java.awt.Color;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import motiondeblur.imagej.planes.StackLayout;
import motiondeblur.numeric.Plane;
import motiondeblur.testing.Blurs;
import motiondeblur.testing.Scenes;
import motiondeblur.testing.Shot;

/** Small blurred ImageJ images for tests. */
public final class Stacks {

  public static final int SIDE = 112;
  public static final double STREAK = 9;

  private Stacks() {
  }

  /** A 16-bit plane under a straight streak. */
  public static ImageProcessor plane(long seed, double degrees) {
    Plane blurred = new Shot((w, h) -> Scenes.shapes(w, h, seed), SIDE, SIDE, Blurs.drift(STREAK, degrees), 0.004)
        .blurred.rescale(3000, 500);
    return new FloatProcessor(SIDE, SIDE, blurred.toArray()).convertToShort(false);
  }

  /** An 8-bit colour photo under a streak along x. */
  public static ColorProcessor photo(long seed) {
    ImageProcessor grey = plane(seed, 0);
    ColorProcessor photo = new ColorProcessor(SIDE, SIDE);
    for (int i = 0; i < SIDE * SIDE; i++) {
      int level = grey.get(i) / 16;
      photo.set(i, level << 16 | level * 3 / 4 << 8 | level / 2);
    }
    return photo;
  }

  /** A hyperstack of different scenes, whose plane with this index from 0 is blurred at this angle. */
  public static ImagePlus hyperstack(int channels, int slices, int frames, IntToDoubleFunction degrees) {
    ImageStack planes = new ImageStack(SIDE, SIDE);
    for (int index = 0; index < channels * slices * frames; index++) {
      planes.addSlice("label " + (index + 1), plane(index + 1, degrees.applyAsDouble(index)));
    }
    return StackLayout.hyperstack("cells.tif", planes, channels, slices, frames);
  }

  /** 2 channels, 3 slices and 2 frames, with everything that a microscope records. */
  public static CompositeImage microscopy() {
    CompositeImage image = new CompositeImage(hyperstack(2, 3, 2, index -> 30), CompositeImage.COLOR);
    image.setLuts(new LUT[] {lut(Color.CYAN, 100, 3000), lut(Color.MAGENTA, 200, 2500)});
    image.setDisplayRange(100, 3000);
    image.setProperty("Info", "Objective = 100x\n");
    image.setProp("well", "B7");
    Calibration calibration = image.getCalibration();
    calibration.pixelWidth = 0.065;
    calibration.pixelHeight = 0.065;
    calibration.pixelDepth = 0.3;
    calibration.xOrigin = 4;
    calibration.setUnit("micron");
    calibration.frameInterval = 2.5;
    return image;
  }

  public static Object[] pixels(ImagePlus image) {
    return Arrays.copyOf(image.getStack().getImageArray(), image.getStackSize());
  }

  private static LUT lut(Color colour, double min, double max) {
    LUT lut = LUT.createLutFromColor(colour);
    lut.min = min;
    lut.max = max;
    return lut;
  }
}
