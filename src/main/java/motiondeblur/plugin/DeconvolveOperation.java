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
import motiondeblur.imagej.KernelStack;
import motiondeblur.imagej.StackJob;
import motiondeblur.imagej.StackParameters;
import motiondeblur.ui.DisplayParameters;
import motiondeblur.ui.Field;
import motiondeblur.ui.Outcome;
import motiondeblur.ui.Titles;

/** Restores an open image with kernels from a window, a file or a script. */
final class DeconvolveOperation extends ImageOperation {

  static final String LABEL = "Deconvolve With Kernel...";

  static final Field KERNEL = Field.name("kernel", "Kernel window",
      "The title of an open kernel or stack of kernels.", Field.Kind.TEXT);

  static final Field KERNEL_FILE = Field.name("kernel_file", "Kernel file",
      "A kernel saved as an image or as text. If given, it is used instead of any other.", Field.Kind.FILE);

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
    return Field.allOf(Parameters.THREADS, DisplayParameters.TABLE);
  }

  /** Offers the other open images, the newest kernel first. */
  @Override
  List<Field> fieldsFor(ImagePlus image) {
    if (isResultKernel(image)) {
      throw kernelIsActive();
    }
    List<String> titles = Titles.openImages().stream().filter(other -> other != image)
        .sorted(Comparator.comparing((ImagePlus other) -> !isResultKernel(other)).thenComparing(ImagePlus::getID))
        .map(ImagePlus::getTitle).distinct().collect(Collectors.toList());
    List<Field> fields = new ArrayList<>(super.fieldsFor(image));
    fields.remove(KERNEL);
    if (!titles.isEmpty()) {
      fields.add(0, KERNEL.offering(titles));
    }
    return fields;
  }

  @Override
  String note(ImagePlus image) {
    return "Image to restore: " + image.getTitle();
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
      throw kernelIsActive();
    }
    return KernelStack.of(kernel);
  }

  private static boolean isResultKernel(ImagePlus image) {
    return image.getBitDepth() == 32 && Titles.stem(image.getTitle()).matches(".*_" + Outcome.KERNEL + "(-\\d+)?");
  }

  private static DeblurException kernelIsActive() {
    return new DeblurException("The active image is the kernel itself. Select the blurred image first.");
  }

  private static ImagePlus window(String title) {
    if (title.isEmpty()) {
      throw new DeblurException("There is no kernel. Name an open image with " + KERNEL.key + ", or a file with "
          + KERNEL_FILE.key + ".");
    }
    return Optional.ofNullable(WindowManager.getImage(title))
        .orElseThrow(() -> new DeblurException("No open image is called \"" + title + "\"."));
  }
}
