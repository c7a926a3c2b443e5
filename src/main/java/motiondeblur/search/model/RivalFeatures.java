package motiondeblur.search.model;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import motiondeblur.numeric.Network;
import motiondeblur.search.map.GainSummary;

/** The numbers by which one account of a whole field of view is ranked. Each is measured alike for all kinds. */
public final class RivalFeatures {

  /** How an account's kernel changes across the image. */
  public enum Kind {
    /** Not at all. */
    UNIFORM,
    /** It is straight, and changes smoothly. */
    FLOW,
    /** It follows a path of any shape, which rotates, zooms or tilts. */
    PATH,
    /** Regions have their own. */
    REGIONS
  }

  static final List<String> NAMES = Stream.of(Arrays.stream(Kind.values()).map(kind -> "IS_" + kind),
      Stream.of("EVIDENCE", "OVER_UNIFORM", "OVER_RIVALS", "OVER_LOCAL_KERNEL", "MAP_SUPPORT", "MAP_OVER_RIVALS",
          "STILL_SHARE", "PARTS_HELP", "PARTS_HARMED", "PARTS_SCORE", "OWN_HELPS", "UNIFORM_HELPS", "CHANGE",
          "UNIFORM_STILL", "LABELS_AGAINST_UNIFORM", "LABELS_FOR_REGIONS", "WHOLE_GAIN", "GAIN_OVER_RIVALS"),
      GainSummary.NAMES.stream()).flatMap(names -> names).collect(Collectors.toList());

  /** Regions leave out rims and doubtful cells, so they need only this share of a uniform kernel's evidence. */
  private static final double EVIDENCE_OF_REGIONS = 0.25;

  public final Kind kind;
  /** The log-likelihood of all parts over that with no blur. */
  public double nats;
  /** The same for its best local kernel. The ripples of a lattice or a defocus are alike everywhere. */
  public double localNats;
  /** The mean log odds that the map gives its streaks against none. */
  public double support;
  /** The share of the image that it would deblur although the map sees no motion there. */
  public double stillShare;
  /** Over the parts or regions: the probability that it helps, the share that it would harm, and the score. */
  public double partsHelp;
  public double partsHarmed;
  public double partsScore;
  /** Over the cells that it would change. */
  public GainSummary gains;
  /** The probability that it helps, if a search of its own gave one. */
  public double ownHelps = ScoreModel.EVEN_ODDS;
  /** How far its kernel's points differ between the middle and the farthest part, as a deviation in pixels. */
  public double change;
  /**
   * Of the uniform search's account alone: the probability that nothing moved, and the mean log odds by which several
   * labels explain the map better than one.
   */
  public double still;
  public double labelsLead;

  public RivalFeatures(Kind kind) {
    this.kind = kind;
  }

  /**
   * The confidence that the spectrum demands of this account before it replaces the uniform one; infinite if none is
   * enough. The map alone takes some soft scenes for a flow, and pieces of a long shake for regions.
   *
   * @param uniformHelps the probability that the uniform kernel helps all parts together
   */
  public double confidenceNeeded(RivalFeatures uniform, double uniformHelps) {
    if (missesBlur(uniform)) {
      return Double.POSITIVE_INFINITY;
    }
    return isPosed() && nats < 0 ? ScoreModel.TRUSTED
        : nats < uniform.nats ? Math.min(ScoreModel.TRUSTED, uniformHelps) : 0;
  }

  /** Whether a higher score of this account would say that the chosen one has the wrong kind of blur. */
  public boolean disputes(RivalFeatures chosen, RivalFeatures uniform) {
    return kind != chosen.kind && !(isPosed() && chosen.isPosed()) && !missesBlur(uniform);
  }

  /** Among all the accounts, of which the first is the uniform search's. */
  public double[] among(List<RivalFeatures> all) {
    double evidence = Feature.compressed(nats);
    double uneven = Math.sqrt(Math.max(0, all.get(0).labelsLead));
    DoubleUnaryOperator over = rival -> evidence - Feature.compressed(Math.max(0, rival));
    double error = most(all, each -> each.gains.error);
    double gain = gains.decibelsIn(error);
    return Stream.of(Arrays.stream(Kind.values()).mapToDouble(each -> each == kind ? 1 : 0), DoubleStream.of(
        evidence, over.applyAsDouble(all.get(0).nats), over.applyAsDouble(most(all, each -> each.nats)),
        over.applyAsDouble(localNats), support, -Math.sqrt(Math.max(0, most(all, each -> each.support) - support)),
        Math.sqrt(stillShare), Network.logOdds(partsHelp), Math.sqrt(partsHarmed), partsScore,
        Network.logOdds(ownHelps), Network.logOdds(all.get(0).ownHelps), Math.log1p(change),
        Network.logOdds(all.get(0).still), kind == Kind.UNIFORM ? uneven : 0, kind == Kind.REGIONS ? uneven : 0,
        gain, -Math.sqrt(Math.max(0, most(all, each -> each.gains.decibelsIn(error)) - gain))),
        Arrays.stream(gains.features())).flatMapToDouble(part -> part).toArray();
  }

  /** Poses and regions can draw any uniform kernel too. So with less evidence than a likely one, they have missed. */
  private boolean missesBlur(RivalFeatures uniform) {
    return uniform.ownHelps >= ScoreModel.EVEN_ODDS && (isPosed() ? nats < uniform.nats
        : kind == Kind.REGIONS && uniform.nats > 0 && nats < EVIDENCE_OF_REGIONS * uniform.nats);
  }

  private boolean isPosed() {
    return kind == Kind.FLOW || kind == Kind.PATH;
  }

  private static double most(List<RivalFeatures> all, ToDoubleFunction<RivalFeatures> measure) {
    return all.stream().mapToDouble(measure).max().getAsDouble();
  }
}
