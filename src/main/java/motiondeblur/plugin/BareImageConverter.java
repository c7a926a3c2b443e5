package motiondeblur.plugin;

import ij.ImagePlus;
import java.util.Collection;
import motiondeblur.imagej.planes.ImgLibStack;
import net.imglib2.RandomAccessibleInterval;
import org.scijava.Priority;
import org.scijava.convert.AbstractConverter;
import org.scijava.convert.Converter;
import org.scijava.plugin.Plugin;

/**
 * Lets a script pass an ImgLib2 image for an ImagePlus input. It ranks below Fiji's converters for Dataset and ImgPlus,
 * which keep axes and calibration. Internal.
 *
 * <p>It throws for an image that it cannot show. If it declined, SciJava would drop the input, and Fiji would put the
 * active image in its place.
 */
@Plugin(type = Converter.class, priority = Priority.VERY_LOW)
public final class BareImageConverter extends AbstractConverter<RandomAccessibleInterval<?>, ImagePlus> {

  @Override
  public boolean canConvert(Class<?> source, Class<?> target) {
    return target == ImagePlus.class && super.canConvert(source, target);
  }

  @Override
  public <T> T convert(Object source, Class<T> target) {
    return target.cast(ImgLibStack.wrap("image", (RandomAccessibleInterval<?>) source));
  }

  /** Adds nothing to the lists of images in Fiji's dialogs. */
  @Override
  public void populateInputCandidates(Collection<Object> candidates) {
  }

  @Override
  @SuppressWarnings("unchecked")
  public Class<RandomAccessibleInterval<?>> getInputType() {
    return (Class<RandomAccessibleInterval<?>>) (Class<?>) RandomAccessibleInterval.class;
  }

  @Override
  public Class<ImagePlus> getOutputType() {
    return ImagePlus.class;
  }
}
