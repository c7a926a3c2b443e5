package motiondeblur.plugin;

import ij.ImagePlus;
import ij.measure.ResultsTable;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import motiondeblur.api.Monitor;
import motiondeblur.api.Status;
import motiondeblur.imagej.sample.Sample;
import motiondeblur.ui.Field;
import motiondeblur.ui.Outcome;
import motiondeblur.ui.Titles;

/** Draws the built-in sample. */
final class SampleOperation extends Operation {

  static final String LABEL = "Open Motion Blur Sample";

  SampleOperation() {
    super(LABEL);
  }

  @Override
  List<Field> plainFields() {
    return Collections.emptyList();
  }

  @Override
  Function<Monitor, Outcome> prepare(Call call) {
    return monitor -> {
      ImagePlus sample = Sample.blurred();
      sample.setTitle(Sample.NAME + Titles.freeSuffix(Collections.singletonList(Sample.NAME)));
      Outcome outcome = new Outcome(Status.OK, "", new ResultsTable());
      outcome.images.put(Sample.NAME, sample);
      return outcome;
    };
  }
}
