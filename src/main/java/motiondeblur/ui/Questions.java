package motiondeblur.ui;

import ij.ImagePlus;
import java.util.List;
import java.util.Optional;
import motiondeblur.api.DeblurException;
import motiondeblur.imagej.StackJob;

/** What the dialogs need to know of a command. */
public interface Questions {
  /** The name in the menu. */
  String command();

  /** Those of the first dialog. */
  List<Field> plain();

  /** Those of the dialog that follows on request. */
  List<Field> advanced();

  /** Those that the help page explains. */
  List<Field> all();

  /** A line for the top of the dialog. The values need not be valid. */
  String note(Form form);

  /** The open image that the values are about; empty if the command has no preview. */
  Optional<ImagePlus> image(Form form);

  /** The job on that image. */
  StackJob job(Form form);

  /** Throws a {@link DeblurException} for values that cannot be run. */
  void check(Form form);
}
