package motiondeblur.search;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.Plane;
import motiondeblur.scene.Gamma;
import motiondeblur.scene.GreyImage;
import motiondeblur.search.candidates.Conditions;
import motiondeblur.search.candidates.UniformSearch;
import motiondeblur.search.evidence.Evidence;
import motiondeblur.search.rotation.FieldOfView;
import motiondeblur.search.timelapse.Reference;

/** The search of an image under each set of conditions. Those on one scale share their survey of the scene. */
final class PreparedSearches implements RetryPolicy.Probe {

  private final SearchInput input;
  private final Optional<Integer> window;
  private final List<Reference> references;
  private final Context context;
  /** By the gamma's exponent, for the scale that was last asked for. */
  private final Map<Double, UniformSearch> searches = new HashMap<>();
  private int binning;
  /** That of the scale on which a rotation is looked for, once it has been surveyed. */
  private Optional<GreyImage> field = Optional.empty();

  PreparedSearches(SearchInput input, Optional<Integer> window, List<Reference> references, Context context) {
    this.input = input;
    this.window = window;
    this.references = references;
    this.context = context;
  }

  UniformSearch under(Conditions conditions) {
    UniformSearch plain = under(conditions.binning, conditions.gamma);
    return conditions.grainAsNoise ? plain.underGrain().get() : plain;
  }

  UniformSearch under(int factor, Gamma gamma) {
    if (factor != binning) {
      binning = factor;
      searches.clear();
      GreyImage grey = grey(factor, gamma);
      field = factor == FieldOfView.binningFor(input.area) ? Optional.of(grey) : field;
      searches.put(gamma.exponent, new UniformSearch(grey, window.map(size -> size / factor | 1), references.stream()
          .map(each -> each.binned(input.area, factor)).collect(Collectors.toList()), input.model, context));
    }
    UniformSearch any = searches.values().iterator().next();
    return searches.computeIfAbsent(gamma.exponent, exponent -> any.under(gamma));
  }

  /** The whole area under a gamma and a noise, binned so that it can be held at once. It ends the uniform searches. */
  FieldOfView fieldOfView(Conditions like, Context part) {
    binning = 0;
    searches.clear();
    int factor = FieldOfView.binningFor(input.area);
    return new FieldOfView(field.orElseGet(() -> grey(factor, like.gamma)).withGamma(like.gamma),
        new Conditions(factor, like.gamma, like.grainAsNoise, Optional.empty()), input.model, part);
  }

  @Override
  public List<Gamma> gammas(int factor) {
    Gamma last = input.gammas.get(input.gammas.size() - 1);
    return input.gammas.size() > 1 && !under(factor, last).isBlank() ? input.gammas : Collections.singletonList(last);
  }

  @Override
  public Gamma mostRippled(int factor) {
    List<Evidence> both = eachGamma(factor, UniformSearch::evidence);
    return input.gammas.get(Evidence.hasDeeperRipples(both.subList(1, 2), both.subList(0, 1)) ? 1 : 0);
  }

  @Override
  public double leadOfUsualGamma(int factor, Plane kernel) {
    List<Double> both = eachGamma(factor, search -> search.evidence().byScale(search.evidence().fit(kernel)));
    return both.get(0) - both.get(1);
  }

  @Override
  public boolean hasGrain(int factor, Gamma gamma) {
    return under(factor, gamma).underGrain().isPresent();
  }

  private <T> List<T> eachGamma(int factor, Function<UniformSearch, T> measure) {
    return context.workers.map(input.gammas.stream().map(gamma -> under(factor, gamma)).collect(Collectors.toList()),
        measure);
  }

  private GreyImage grey(int factor, Gamma gamma) {
    return new GreyImage(input.binned(factor), input.binned(factor).bounds(), gamma, input.rgb, context);
  }
}
