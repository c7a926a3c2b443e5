package motiondeblur.api;

import java.awt.Rectangle;
import motiondeblur.numeric.Plane;
import motiondeblur.solver.Doubts;
import motiondeblur.solver.PhysicalRange;

/** A rectangle of the channels that are restored together, on the solver's scale, and the way back from it. */
final class Tile {

  /** In units of the contrast, in linear light, and with missing pixels filled in. */
  final Plane[] blurred;
  final Doubts[] doubts;
  private final Channels input;
  private final int firstChannel;
  private final Rectangle area;
  private final Survey[] surveys;
  private final double span;
  private final Gamma gamma;

  /** Reads one channel for each survey. They share the span, so that colours keep their balance. */
  Tile(Channels input, int firstChannel, Rectangle area, Survey[] surveys, double span, Gamma gamma) {
    this.input = input;
    this.firstChannel = firstChannel;
    this.area = area;
    this.surveys = surveys;
    this.span = span;
    this.gamma = gamma;
    blurred = new Plane[surveys.length];
    doubts = new Doubts[surveys.length];
    for (int c = 0; c < surveys.length; c++) {
      Survey survey = surveys[c];
      blurred[c] = gamma.toLinear(input.read(firstChannel + c, area)).normalise(survey.low, span);
      doubts[c] = new Doubts(blurred[c], survey.noise / span, scaled(c, survey.clipLevel));
    }
  }

  /** Converts restored planes in place. Missing pixels get their old values back. */
  Plane[] toInputScale(Plane[] restored, int kernelSize) {
    for (int c = 0; c < surveys.length; c++) {
      Survey survey = surveys[c];
      PhysicalRange.calmLights(restored[c], blurred[c], doubts[c].clippedMask(), scaled(c, survey.max), kernelSize);
      if (survey.min >= 0) {
        PhysicalRange.raiseTo(restored[c], scaled(c, 0), kernelSize);
      }
      double least = survey.min >= 0 ? 0 : -Float.MAX_VALUE;
      for (float[] row : restored[c].rows) {
        for (int x = 0; x < row.length; x++) {
          double value = survey.low + span * row[x];
          row[x] = (float) (value < least ? least : value > Float.MAX_VALUE ? Float.MAX_VALUE : value);
        }
      }
      gamma.toStored(restored[c]);
      if (doubts[c].anyMissing()) {
        doubts[c].copyMissing(input.read(firstChannel + c, area), restored[c]);
      }
    }
    return restored;
  }

  private float scaled(int channel, double value) {
    return (float) ((value - surveys[channel].low) / span);
  }
}
