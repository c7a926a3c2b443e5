package motiondeblur.format.tiff;

import java.util.Optional;
import java.util.function.IntUnaryOperator;
import motiondeblur.format.image.Colours;
import motiondeblur.format.image.Metadata;

/** Arranges the pages of a file along channels, slices and frames. */
final class PageAxes {

  /** The axes in ImageJ's order, fastest first. */
  static final String AXES = "CZT";

  private final int[] sizes = {1, 1, 1};
  private final int[] strides = new int[AXES.length()];
  private double pages = 1;
  private boolean valid = true;

  /** Adds the next slower axis. One that is not C, Z or T, or that comes twice, makes the axes fit no file. */
  PageAxes then(char axis, double size) {
    if (size != 1) {
      int index = AXES.indexOf(axis);
      valid &= index >= 0 && sizes[index] == 1 && size > 1 && size == (int) size;
      if (valid) {
        sizes[index] = (int) size;
        strides[index] = (int) pages;
        pages *= size;
      }
    }
    return this;
  }

  /** The axes in this order, fastest first, with their sizes given in ImageJ's order. */
  static PageAxes inOrder(String order, double... sizes) {
    PageAxes axes = new PageAxes();
    order.chars().forEach(axis -> axes.then((char) axis, sizes[AXES.indexOf(axis)]));
    return axes;
  }

  static int pagesOf(Metadata metadata, Colours colours) {
    return metadata.planeCount() / colours.planes();
  }

  /** The stored page with these coordinates, in ImageJ's order; -1 if one is out of range. */
  int pageAt(int... coordinates) {
    int page = 0;
    for (int axis = 0; axis < sizes.length; axis++) {
      if (coordinates[axis] < 0 || coordinates[axis] >= sizes[axis]) {
        return -1;
      }
      page += coordinates[axis] * strides[axis];
    }
    return page;
  }

  /** Sets the axes, if they account for all pages. Returns the stored page for each page in ImageJ's order. */
  Optional<IntUnaryOperator> tryOn(Metadata metadata, Colours colours) {
    if (valid && metadata.trySetAxes((long) sizes[0] * colours.planes(), sizes[1], sizes[2], metadata.planeCount())) {
      return Optional.of(page -> pageAt(page % sizes[0], page / sizes[0] % sizes[1], page / sizes[0] / sizes[1]));
    }
    return Optional.empty();
  }

  /** As {@link #tryOn}; but if they do not fit, the pages stay in their order, and a remark says so. */
  IntUnaryOperator applyTo(Metadata metadata, Colours colours) {
    return tryOn(metadata, colours).orElseGet(() -> {
      // An acquisition that was stopped early still takes its channels in turn.
      if (valid && strides[0] == 1) {
        new PageAxes().then('C', sizes[0]).then(sizes[1] > 1 ? 'Z' : 'T', (double) pagesOf(metadata, colours)
            / sizes[0]).tryOn(metadata, colours);
      }
      return misfit(metadata);
    });
  }

  /** Leaves the pages in their order, with a remark that the file meant otherwise. */
  static IntUnaryOperator misfit(Metadata metadata) {
    metadata.remarks.add("The axes that the file describes do not fit its planes, which were read in their stored "
        + "order as " + metadata.channels + " x " + metadata.slices + " x " + metadata.frames
        + " (channels x slices x frames).");
    return IntUnaryOperator.identity();
  }
}
