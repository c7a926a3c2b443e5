package motiondeblur.plugin;

import ij.ImagePlus;
import ij.WindowManager;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import motiondeblur.api.DeblurException;
import motiondeblur.api.Parameters;
import motiondeblur.format.KernelFile;
import motiondeblur.imagej.StackJob;
import motiondeblur.imagej.kernels.KernelStack;
import motiondeblur.imagej.settings.StackParameters;
import motiondeblur.ui.DisplayParameters;
import motiondeblur.ui.Field;
import motiondeblur.ui.Form;
import motiondeblur.ui.Outcome;
import motiondeblur.ui.Selection;
import motiondeblur.ui.Titles;

/** Restores an open image with kernels from a window, a file or a script. */
final class DeconvolveOperation extends ImageOperation {

  static final String LABEL = "Deconvolve With Kernel...";

  static final Field KERNEL = Field.name("kernel", "Kernel window",
      "The title of an open kernel or stack of kernels.", Field.Kind.TEXT);

  static final Field KERNEL_FILE = Field.name("kernel_file", "Kernel file",
      "A kernel saved as an image or as text. If given, it is used instead of any other.", Field.Kind.FILE);

  /** Only the dialog has it. A macro selects its image. */
  private static final Field IMAGE = Field.name("image", "Image", "The open image to restore.", Field.Kind.TEXT);

  DeconvolveOperation() {
    super(LABEL);
  }

  @Override
  List<Field> plainFields() {
    return joined(Arrays.asList(KERNEL, KERNEL_FILE), Field.allOf(Parameters.RESTORATION),
        Field.allOf(StackParameters.OUTPUT_TYPE, StackParameters.CURRENT_PLANE));
  }

  @Override
  List<Field> advancedFields() {
    return Field.allOf(StackParameters.RESTORE, Parameters.THREADS, DisplayParameters.TABLE);
  }

  /** Offers the open images to restore and to restore with, the likeliest of each first. */
  @Override
  List<Field> fieldsFor(ImagePlus active) {
    ImagePlus image = target(Form.EMPTY, active);
    List<ImagePlus> open = Titles.openImages();
    List<Field> fields = new ArrayList<>(plainFields());
    fields.remove(KERNEL);
    if (open.stream().allMatch(each -> Titles.isKernel(each) || each.getNSlices() * each.getNFrames() == 1)) {
      fields.remove(Field.of(StackParameters.CURRENT_PLANE));
    }
    if (open.size() > 1) {
      fields.add(0, IMAGE.offering(titles(open, Comparator.comparing(each -> each != image))));
      fields.add(1, KERNEL.offering(titles(open, Comparator.comparing((ImagePlus each) -> each == image)
          .thenComparing(each -> each != active).thenComparing(each -> !Titles.isKernel(each)))));
    }
    return fields;
  }

  /** After an estimate its kernel is active, and stands for the image that it is named after. */
  @Override
  ImagePlus target(Form form, ImagePlus active) {
    ImagePlus meant = active == null || !Titles.isKernel(active) ? active : Titles.openImages().stream()
        .filter(each -> Titles.isResult(active, Outcome.KERNEL, each)).reduce((older, newer) -> newer).orElse(active);
    return form.text(IMAGE).isEmpty() || form.text(IMAGE).equals(meant.getTitle()) ? meant
        : Optional.ofNullable(WindowManager.getImage(form.text(IMAGE))).orElse(meant);
  }

  @Override
  String note(ImagePlus image, Form form) {
    return Selection.role(image, form, false);
  }

  @Override
  StackJob job(Call call) {
    return StackJob.deconvolve(call.image, kernels(call), call.form.settings());
  }

  private static KernelStack kernels(Call call) {
    Optional<Path> file = call.form.path(KERNEL_FILE);
    if (file.isPresent()) {
      return KernelFile.read(file.get());
    }
    ImagePlus kernel = call.kernelImage != null ? call.kernelImage : window(call.form.text(KERNEL));
    if (kernel == call.image) {
      throw new DeblurException("The image to restore is the kernel itself. Select the blurred image first.");
    }
    return KernelStack.of(kernel);
  }

  /** Otherwise the newest comes first. */
  private static List<String> titles(List<ImagePlus> images, Comparator<ImagePlus> order) {
    return images.stream().sorted(order.thenComparing(ImagePlus::getID)).map(ImagePlus::getTitle).distinct()
        .collect(Collectors.toList());
  }

  private static ImagePlus window(String title) {
    if (title.isEmpty()) {
      throw new DeblurException("There is no kernel. Name an open image with " + KERNEL.key + ", or a file with "
          + KERNEL_FILE.key + ".");
    }
    return Titles.image(title);
  }
}
