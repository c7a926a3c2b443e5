package motiondeblur.search;

import java.awt.Rectangle;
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
import motiondeblur.scene.Scene;
import motiondeblur.scene.pixels.Channels;
import motiondeblur.scene.pixels.UnusableImageException;
import motiondeblur.search.candidates.Assessment;
import motiondeblur.search.candidates.Conditions;
import motiondeblur.search.candidates.Regions;
import motiondeblur.search.candidates.UniformSearch;
import motiondeblur.search.evidence.Evidence;
import motiondeblur.search.field.FieldOfView;
import motiondeblur.search.map.MotionMaps;
import motiondeblur.search.model.Rivalry;
import motiondeblur.search.model.ScoreModel;
import motiondeblur.search.model.ScoreModel.Part;
import motiondeblur.search.varying.VaryingSearch;

/** The search of an image under each set of conditions. Those on one scale share their survey of the scene. */
final class PreparedSearches implements RetryPolicy.Probe {

  private final SearchInput input;
  private final Optional<Integer> window;
  private final Context context;
  /** By the gamma's exponent, for the scale that was last asked for. */
  private final Map<Double, UniformSearch> searches = new HashMap<>();
  private int binning;
  /** That of the scale on which a varying blur is looked for, once it has been surveyed. */
  private Optional<GreyImage> field = Optional.empty();
  /** The last that was asked for. */
  private Optional<FieldOfView> view = Optional.empty();

  PreparedSearches(SearchInput input, Optional<Integer> window, Context context) {
    this.input = input;
    this.window = window;
    this.context = context;
  }

  /** Binning hides interlacing and softens a mask, so they are looked for at full size. */
  Optional<Assessment> obstacle() {
    Gamma gamma = input.gammas.get(input.gammas.size() - 1);
    if (!input.rgb || input.coarsest() == 1 || !Scene.mayHaveObstacle(input.binned(1), context)) {
      return Optional.empty();
    }
    return Optional.of(under(1, gamma).check(new Conditions(1, gamma, false, Optional.empty()), Plane.point(1)))
        .filter(Assessment::hasObstacle);
  }

  UniformSearch under(Conditions conditions) {
    UniformSearch plain = under(conditions.binning, conditions.gamma);
    return conditions.grainAsNoise ? plain.underGrain().get() : plain;
  }

  UniformSearch under(int factor, Gamma gamma) {
    if (factor != binning) {
      binning = factor;
      searches.clear();
      GreyImage grey = input.grey(factor, gamma, context);
      field = factor == FieldOfView.binningFor(input.area) ? Optional.of(grey) : field;
      searches.put(gamma.exponent, new UniformSearch(grey, window.map(size -> size / factor | 1), input.model,
          context));
    }
    UniformSearch any = searches.values().iterator().next();
    return searches.computeIfAbsent(gamma.exponent, exponent -> any.under(gamma));
  }

  /** The whole area under a gamma and a noise, binned so that it can be held at once. It ends the uniform searches. */
  FieldOfView fieldOfView(Conditions like) {
    FieldOfView found = view(like);
    binning = 0;
    searches.clear();
    return found;
  }

  /** The result of a screening, if it holds for the whole area and not only for the region that was judged. */
  Optional<Assessment> screened(Conditions conditions) {
    if (binning == 0 && conditions.binning == 1 && FieldOfView.binningFor(input.area) > 1 && !window.isPresent()) {
      return screenedInPart(conditions);
    }
    UniformSearch search = under(conditions);
    return search.screened(conditions, input.plan, context)
        .filter(any -> search.seesWhole() || !input.allowsVariation() || !VaryingSearch.seesMotion(view(conditions)));
  }

  /** Surveying a large area takes longer than screening it. So its binned copy chooses a region to survey. */
  private Optional<Assessment> screenedInPart(Conditions conditions) {
    try {
      FieldOfView whole = view(conditions);
      Channels image = input.binned(1);
      Rectangle region = Regions.forEvidence(image.bounds(), field.get(), whole.conditions.binning, context);
      return new UniformSearch(new GreyImage(image, region, conditions.gamma, input.rgb, context), window, input.model,
          context).screened(conditions, input.plan, context)
          .filter(any -> !input.allowsVariation() || !VaryingSearch.seesMotion(whole));
    } catch (UnusableImageException e) {
      // The region may be mostly missing although the whole area is not.
      return Optional.empty();
    }
  }

  private FieldOfView view(Conditions like) {
    int factor = FieldOfView.binningFor(input.area);
    view = view.filter(known -> known.conditions.gamma.exponent == like.gamma.exponent);
    if (!view.filter(known -> known.conditions.grainAsNoise == like.grainAsNoise).isPresent()) {
      Optional<MotionMaps> maps = view.isPresent() ? Optional.of(view.get().maps.get())
          : Optional.ofNullable(searches.get(like.gamma.exponent)).filter(any -> binning == factor)
              .flatMap(UniformSearch::mapsOfWhole);
      field = Optional.of(field.orElseGet(() -> input.grey(factor, like.gamma, context)));
      view = Optional.of(new FieldOfView(input.binned(factor), field.get().withGamma(like.gamma), maps,
          new Conditions(factor, like.gamma, like.grainAsNoise, Optional.empty()), input.model,
          context.withoutProgress()));
    }
    return view.get();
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
  public Gamma suiting(int factor, Plane kernel) {
    List<double[]> both = eachGamma(factor, search -> search.featuresOf(kernel));
    return input.gammas.get(isLikely(Part.GAMMA, Rivalry.of(both.get(0), both.get(1), input.model)) ? 0 : 1);
  }

  @Override
  public boolean prefers(Assessment later, Assessment earlier) {
    Conditions now = later.conditions;
    Conditions before = earlier.conditions;
    Part choice = now.binning != before.binning ? Part.SCALE : now.grainAsNoise ? Part.GRAIN : Part.GAMMA;
    boolean laterFirst = choice == Part.SCALE ? now.binning < before.binning
        : choice == Part.GRAIN || now.gamma == input.gammas.get(0);
    Assessment first = laterFirst ? later : earlier;
    Assessment second = laterFirst ? earlier : later;
    return laterFirst == isLikely(choice, Rivalry.of(first.motion.features, first.helps, second.motion.features,
        second.helps, laterFirst ? 1 : -1, input.model));
  }

  @Override
  public boolean hasGrain(int factor, Gamma gamma) {
    return under(factor, gamma).underGrain().isPresent();
  }

  private boolean isLikely(Part choice, double[] inputs) {
    return input.model.chance(choice, inputs, 0) >= ScoreModel.EVEN_ODDS;
  }

  private <T> List<T> eachGamma(int factor, Function<UniformSearch, T> measure) {
    return context.workers.map(input.gammas.stream().map(gamma -> under(factor, gamma)).collect(Collectors.toList()),
        measure);
  }
}
