package motiondeblur.plugin;

import ij.ImagePlus;
import ij.measure.ResultsTable;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import motiondeblur.api.DeblurException;
import motiondeblur.api.Monitor;
import motiondeblur.api.Status;
import motiondeblur.ui.Comparison;
import motiondeblur.ui.Display;
import motiondeblur.ui.Field;
import motiondeblur.ui.Form;
import motiondeblur.ui.Outcome;
import motiondeblur.ui.Titles;

/** Opens the comparison of the active image with its input, or with its result. */
final class CompareOperation extends Operation {
  private static final Field WITH = Field.name("with", "Compare with",
      "The title of an open image of the same size. By default, the active image's input or newest result.",
      Field.Kind.TEXT);

  CompareOperation() {
    super("Compare Before and After...");
  }

  @Override
  boolean takesImage() {
    return true;
  }

  @Override
  List<Field> plainFields() {
    return Collections.singletonList(WITH);
  }

  @Override
  List<Field> fieldsFor(ImagePlus image) {
    return Collections.singletonList(WITH.offering(partners(image).stream().map(ImagePlus::getTitle).distinct()
        .collect(Collectors.toList())));
  }

  @Override
  String note(ImagePlus image, Form form) {
    return "Shows two images to the two sides of a divider.";
  }

  @Override
  Function<Monitor, Outcome> prepare(Call call) {
    ImageOperation.requireImage(call.image);
    String title = call.form.text(WITH);
    ImagePlus other = title.isEmpty() ? partners(call.image).get(0) : Titles.image(title);
    Comparison.requireAlike(other, call.image);
    // ImageJ counts its images down, so the result is the one with the lower number.
    boolean otherIsResult = Titles.isResult(other, Outcome.DEBLURRED, call.image)
        || !Titles.isResult(call.image, Outcome.DEBLURRED, other) && other.getID() < call.image.getID();
    return monitor -> {
      if (Display.isAttended()) {
        Comparison.open(otherIsResult ? call.image : other, otherIsResult ? other : call.image);
      }
      return new Outcome(Status.OK, "", new ResultsTable());
    };
  }

  /** The other open images of its size: its input or results first, and then the newest. */
  private static List<ImagePlus> partners(ImagePlus image) {
    List<ImagePlus> partners = Titles.openImages().stream()
        .filter(each -> each != image && each.getWidth() == image.getWidth() && each.getHeight() == image.getHeight())
        .sorted(Comparator.comparing((ImagePlus each) -> !Titles.isResult(image, Outcome.DEBLURRED, each))
            .thenComparing(each -> !Titles.isResult(each, Outcome.DEBLURRED, image)).thenComparing(ImagePlus::getID))
        .collect(Collectors.toList());
    if (partners.isEmpty()) {
      throw new DeblurException("No other open image has the size of " + image.getTitle() + ".");
    }
    return partners;
  }
}
