package motiondeblur.ui;

import ij.ImagePlus;
import ij.WindowManager;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import motiondeblur.api.DeblurException;

/** Names result images. */
public final class Titles {

  private Titles() {
  }

  /** The title without its file extension, which may be {@code .ome.tif}. The end of {@code 0.5um} is not one. */
  public static String stem(String title) {
    return title.replaceFirst("(?<=.)(?i:\\.ome)?\\.[A-Za-z][A-Za-z0-9]{0,4}$", "");
  }

  /**
   * Nothing, or else the first of -1, -2 and so on, that keeps all these titles clear of the open images'.
   * {@link WindowManager#makeUniqueName} overlooks those of batch mode.
   */
  public static String freeSuffix(Collection<String> titles) {
    Set<String> taken = openImages().stream().map(ImagePlus::getTitle).collect(Collectors.toSet());
    for (int number = 0; ; number++) {
      String suffix = number == 0 ? "" : "-" + number;
      if (titles.stream().noneMatch(title -> taken.contains(title + suffix))) {
        return suffix;
      }
    }
  }

  /** Whether an image is named as a command names a kernel. */
  public static boolean isKernel(ImagePlus image) {
    return image.getBitDepth() == 32 && stem(image.getTitle()).matches(".*_" + Outcome.KERNEL + "(-\\d+)?");
  }

  /** Whether one image is named as this output of another. */
  public static boolean isResult(ImagePlus result, String output, ImagePlus input) {
    String name = Pattern.quote(stem(input.getTitle()) + "_" + output) + "(-\\d+)?";
    return result.getTitle().matches(name) || stem(result.getTitle()).matches(name);
  }

  /** Refuses a title that no open image has. */
  public static ImagePlus image(String title) {
    return Optional.ofNullable(WindowManager.getImage(title))
        .orElseThrow(() -> new DeblurException("No open image is called \"" + title + "\"."));
  }

  public static List<ImagePlus> openImages() {
    int[] ids = WindowManager.getIDList();
    return Arrays.stream(ids == null ? new int[0] : ids).mapToObj(WindowManager::getImage).filter(Objects::nonNull)
        .collect(Collectors.toList());
  }
}
