package motiondeblur.plugin;

import ij.ImagePlus;
import java.util.ArrayList;
import java.util.List;
import motiondeblur.api.Parameters;
import motiondeblur.api.Settings;
import motiondeblur.imagej.StackJob;
import motiondeblur.imagej.settings.StackParameters;
import motiondeblur.ui.DisplayParameters;
import motiondeblur.ui.Field;
import motiondeblur.ui.Form;
import motiondeblur.ui.Selection;

/** The two operations that estimate kernels from an open image; one of them also restores it. */
final class BlindOperation extends ImageOperation {

  static final String DEBLUR_LABEL = "Deblur Motion...";
  static final String ESTIMATE_LABEL = "Estimate Motion Kernel...";

  private final boolean restores;

  private BlindOperation(String label, boolean restores) {
    super(label);
    this.restores = restores;
  }

  static BlindOperation deblur() {
    return new BlindOperation(DEBLUR_LABEL, true);
  }

  static BlindOperation estimate() {
    return new BlindOperation(ESTIMATE_LABEL, false);
  }

  @Override
  List<Field> plainFields() {
    List<Field> restoration = joined(Field.allOf(Parameters.RESTORATION), Field.allOf(StackParameters.OUTPUT_TYPE));
    return joined(Field.allOf(Parameters.ESTIMATION), restores ? restoration : new ArrayList<>(),
        Field.allOf(StackParameters.KERNEL_PER, StackParameters.ESTIMATE_CHANNEL, StackParameters.CURRENT_PLANE));
  }

  @Override
  List<Field> advancedFields() {
    return joined(Field.allOf(Parameters.MOTION), Field.allOf(StackParameters.HINT),
        restores ? Field.allOf(StackParameters.RESTORE) : new ArrayList<>(),
        Field.allOf(StackParameters.SHOW_MOTION, DisplayParameters.SHOW_TIMELINE, DisplayParameters.SHOW_ENERGIES,
            DisplayParameters.SHOW_SCALES, DisplayParameters.TABLE, Parameters.THREADS),
        Field.allOf(Parameters.ADVANCED));
  }

  @Override
  String note(ImagePlus image, Form form) {
    return Selection.role(image, form, true);
  }

  @Override
  StackJob job(Call call) {
    Settings settings = settingsWithSelection(call);
    return restores ? StackJob.deblur(call.image, settings) : StackJob.estimate(call.image, settings);
  }
}
