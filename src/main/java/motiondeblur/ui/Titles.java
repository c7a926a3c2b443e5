package motiondeblur.ui;

import ij.ImagePlus;
import ij.WindowManager;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** Names result images. Internal. */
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

  public static List<ImagePlus> openImages() {
    int[] ids = WindowManager.getIDList();
    return Arrays.stream(ids == null ? new int[0] : ids).mapToObj(WindowManager::getImage).filter(Objects::nonNull)
        .collect(Collectors.toList());
  }
}
