package motiondeblur.tuning;

import java.io.Serializable;
import java.util.Collections;
import java.util.Optional;
import motiondeblur.numeric.Context;
import motiondeblur.scene.Gamma;
import motiondeblur.scene.GreyImage;
import motiondeblur.scene.pixels.Channels;
import motiondeblur.search.candidates.Assessment;
import motiondeblur.search.candidates.Conditions;
import motiondeblur.search.candidates.SearchPlan;
import motiondeblur.search.candidates.UniformSearch;
import motiondeblur.search.model.RotationFeatures;
import motiondeblur.search.model.ScoreModel;
import motiondeblur.search.rotation.FieldOfView;
import motiondeblur.search.rotation.FoundRotation;
import motiondeblur.search.rotation.RotationSearch;
import motiondeblur.testing.Images;
import motiondeblur.testing.RotatingShot;

/** What a rotation that was searched for by force gained on one trial, beside the uniform kernel. */
final class RotationRecord implements Serializable {

  private static final long serialVersionUID = 1L;
  private static final SearchPlan PLAN = SearchPlan.standard(SearchPlan.Rotation.ALWAYS, schedule -> { });

  /** See {@link RotationFeatures}; empty if the trial was blank. */
  final double[] features;
  /** In decibels. That of the uniform kernel is 0 if it would not be applied. */
  final double gain;
  final double uniformGain;

  RotationRecord(Trial trial, ScoreModel model) {
    Gamma gamma = new Gamma(trial.isPhoto() ? 2.2 : 1);
    Channels image = Images.channels(trial.image);
    GreyImage grey = new GreyImage(image, image.bounds(), gamma, trial.isPhoto(), Context.PLAIN);
    Conditions conditions = new Conditions(1, gamma, false, Optional.empty());
    Assessment uniform = new UniformSearch(grey, Optional.empty(), Collections.emptyList(), model, Context.PLAIN)
        .run(conditions, PLAN, Context.PLAIN);
    Optional<FoundRotation> found = Optional.of(uniform).filter(each -> each.motion.kernel.width > 1)
        .flatMap(each -> new RotationSearch(new FieldOfView(grey, conditions, model, Context.PLAIN), each, PLAN,
            Context.PLAIN).find(Collections.singletonList(gamma), true));
    features = found.map(each -> each.features).orElse(new double[0]);
    gain = found.filter(any -> trial.moved).map(each -> trial.gain(RotatingShot.kernelOf(each.poses), gamma.exponent))
        .orElse(TrialRecord.FALSE_MOTION);
    uniformGain = trial.moved && uniform.isLikely() ? trial.gain(uniform.motion.kernel, gamma.exponent) : 0;
  }
}
