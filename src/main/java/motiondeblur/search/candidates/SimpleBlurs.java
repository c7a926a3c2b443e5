package motiondeblur.search.candidates;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.Moments;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.kernel.Kernels;
import motiondeblur.numeric.kernel.Trails;
import motiondeblur.search.evidence.Evidence;
import motiondeblur.search.evidence.Sparsity;
import motiondeblur.search.evidence.SpectrumFit;
import motiondeblur.search.model.Candidate;
import motiondeblur.search.model.Candidate.Kind;

/**
 * The candidates that a few numbers describe. Each puts evenly spaced zeros into the spectrum, so the cepstrum shows
 * its size and direction whatever the scene is. The likelihood then refines them to a fraction of a pixel.
 */
public final class SimpleBlurs {

  /** How many of the cepstrum's dips and peaks are tried: in a thorough search, and in a quick one. */
  private static final int DIPS = 5;
  private static final int PEAKS = 2;
  private static final int QUICK_DIPS = 3;
  private static final int QUICK_PEAKS = 1;
  /** A drift up to this length is set against an oval, which has this deviation across. */
  private static final double LONGEST_OVAL = 20;
  private static final double OVAL_BREADTH = 0.6;
  /** A guess is refined if it has this share of the best one's evidence. */
  private static final double PROMISING = 0.4;
  /** A first guess of a round blur is refined from these nats, since it may show a defocus. */
  private static final double WORTH_REFINING = 15;
  /** How far a drawn end may miss, as a share of the length. */
  private static final double NEAR = 0.35;
  private static final int ROUGH_STEPS = 2;
  private static final double[] STRIDES = {0.6, 0.25, 0.25, 0.12};
  /** For each of those rounds, the share of the ripples that a guess may leave; 1 where that is not asked. */
  private static final double[] MOST_LEFT = {0.85, 1, 0.5, 1};
  private static final double[] SHARE_CHANGES = {-0.2, -0.15, -0.1, -0.05, 0, 0.05};

  private final Evidence evidence;
  private final Context context;
  private final Cepstrum cepstrum;
  private final double stillRipples;

  private SimpleBlurs(Evidence evidence, int reach, Context context) {
    this.evidence = evidence;
    this.context = context;
    stillRipples = excessRipples(evidence.still);
    cepstrum = new Cepstrum(evidence, reach);
  }

  /** The best of each promising form that spans at most this many pixels. */
  public static List<Candidate> find(Evidence evidence, int window, boolean thorough, Context context) {
    return new SimpleBlurs(evidence, window - 2, context).find(thorough);
  }

  /** A round blur and a straight drift, at the cepstrum's deepest rings and dip. They are fitted only roughly. */
  static List<Candidate> firstGuesses(Evidence evidence, int window, Context context) {
    return new SimpleBlurs(evidence, window - 2, context).firstGuesses();
  }

  private List<Candidate> firstGuesses() {
    Guess disc = disc();
    Guess drift = new Guess(Form.DRIFT,
        cepstrum.dips(1).stream().findFirst().orElse(new double[] {Cepstrum.SHORTEST, 0}));
    return Arrays.asList(evidence.nats(disc.fit) > WORTH_REFINING ? disc.refined(true) : disc.asItIs(), drift.asItIs());
  }

  /** The best straight drift whose ends lie near those of a kernel; none if refining it leads away from them. */
  static Optional<Candidate> driftNear(Evidence evidence, Plane kernel, int window, Context context) {
    return new SimpleBlurs(evidence, window - 2, context).driftNear(new Moments(kernel).streak());
  }

  private Optional<Candidate> driftNear(double[] drawn) {
    List<double[]> lags = cepstrum.dips(Integer.MAX_VALUE).stream().filter(lag -> isNear(lag, drawn)).limit(DIPS)
        .collect(Collectors.toCollection(ArrayList::new));
    lags.add(drawn);
    return best(context.workers.map(lags, lag -> new Guess(Form.DRIFT, lag))).map(guess -> guess.refined(true))
        .filter(drift -> isNear(new Moments(drift.kernel).streak(), drawn));
  }

  private static boolean isNear(double[] streak, double[] drawn) {
    return Math.min(Math.hypot(streak[0] - drawn[0], streak[1] - drawn[1]),
        Math.hypot(streak[0] + drawn[0], streak[1] + drawn[1])) < NEAR * Math.hypot(drawn[0], drawn[1]) + 1;
  }

  private List<Candidate> find(boolean thorough) {
    List<Guess> drifts =
        context.workers.map(cepstrum.dips(thorough ? DIPS : QUICK_DIPS), lag -> new Guess(Form.DRIFT, lag));
    List<Guess> jumps = context.workers.map(cepstrum.peaks(thorough ? PEAKS : QUICK_PEAKS),
        lag -> new Guess(Form.JUMP, lag[0], lag[1], 0.35));
    List<Guess> guesses = new ArrayList<>();
    best(drifts).ifPresent(drift -> {
      guesses.add(drift);
      double length = Math.hypot(drift.numbers[0], drift.numbers[1]);
      // A vibration's dip lies a little beyond its length, and the further the softer the scene is.
      best((thorough ? DoubleStream.of(0.5, 1.2, 2) : DoubleStream.of(1.2)).map(less -> 1 - less / length)
          .mapToObj(scale -> new Guess(Form.VIBRATION, scale * drift.numbers[0], scale * drift.numbers[1]))
          .collect(Collectors.toList())).ifPresent(guesses::add);
    });
    best(jumps).ifPresent(guesses::add);
    guesses.add(disc());
    double most = evidence.nats(best(guesses).get().fit);
    List<Candidate> found = context.workers.map(guesses, guess -> {
      boolean promising = evidence.nats(guess.fit) >= Math.min(most, PROMISING * most);
      return promising || guess.form == Form.DRIFT || guess.form == Form.DISC ? guess.refined(promising) : null;
    }).stream().filter(Objects::nonNull).collect(Collectors.toList());
    best(drifts).flatMap(this::ovalLike).ifPresent(oval -> found.add(oval.refined(false)));
    return found;
  }

  /** The best oval of about a short drift's spread. Only what the drift explains beyond that speaks for a motion. */
  private Optional<Guess> ovalLike(Guess drift) {
    double[] ends = drift.numbers;
    return Math.hypot(ends[0], ends[1]) > LONGEST_OVAL || evidence.nats(drift.fit) <= 0 ? Optional.empty()
        : best(context.workers.map(Arrays.asList(0.7, 1.0, 1.3),
            scale -> new Guess(Form.OVAL, scale * ends[0], scale * ends[1])));
  }

  /** The power of those that a fit leaves, beyond what chance gives and in units of that. */
  private double excessRipples(SpectrumFit fit) {
    return Math.pow(Evidence.depthOf(evidence.ripples(fit)), 2) - 1;
  }

  private static Optional<Guess> best(List<Guess> guesses) {
    return guesses.stream().max(Comparator.comparingDouble(guess -> guess.fit.likelihood));
  }

  private Guess disc() {
    return best(context.workers.map(cepstrum.diameters(), diameter -> new Guess(Form.DISC, diameter / 2 + 0.2))).get();
  }

  /** How numbers become a kernel. */
  private enum Form {
    DISC(Kind.ROUND, numbers -> Trails.disc(numbers[0]), 0.4),
    /** The numbers are those of a drift with its spread. */
    OVAL(Kind.OVAL, numbers -> Trails.oval(Math.hypot(Math.hypot(numbers[0], numbers[1]) / Math.sqrt(12), OVAL_BREADTH),
        OVAL_BREADTH, Math.atan2(numbers[1], numbers[0]))),
    DRIFT(Kind.DRIFT, numbers -> Trails.straight(numbers[0], numbers[1], time -> time), 1, 1),
    VIBRATION(Kind.JOLT, numbers -> Trails.straight(numbers[0], numbers[1], time -> Math.cos(Math.PI * time) / 2),
        1, 1),
    /** The third number is the share of the time at the second place. */
    JUMP(Kind.JOLT, numbers -> Trails.of(Arrays.asList(new double[] {0, 0, 1 - numbers[2]}, numbers)), 0.6, 0.6, 0.12);

    private final Kind kind;
    private final Function<double[], Plane> drawing;
    /** For each number, a change that matters about as much as a pixel. */
    private final double[] units;

    Form(Kind kind, Function<double[], Plane> drawing, double... units) {
      this.kind = kind;
      this.drawing = drawing;
      this.units = units;
    }

    /** A jolt's ripples are deeper and its numbers depend on each other, so it takes longer to settle. */
    int rounds() {
      return kind == Kind.JOLT ? STRIDES.length : 2;
    }
  }

  /** A form with its numbers, roughly fitted. */
  private final class Guess {
    private final Form form;
    private final double[] numbers;
    private final SpectrumFit fit;

    Guess(Form form, double... numbers) {
      this(form, numbers, evidence.fit(form.drawing.apply(numbers), ROUGH_STEPS));
    }

    Guess(Form form, double[] numbers, SpectrumFit fit) {
      context.poll();
      this.form = form;
      this.numbers = numbers;
      this.fit = fit;
    }

    Candidate asItIs() {
      return new Candidate(form.kind, form.drawing.apply(numbers), fit);
    }

    Candidate refined(boolean thoroughly) {
      Guess best = this;
      for (int round = 0; thoroughly && round < form.rounds() && best.deserves(round); round++) {
        best = best.moved(0, 0, 1);
        for (int number = 0; number < numbers.length; number++) {
          best = best.climbed(number, STRIDES[round] * form.units[number]);
        }
      }
      best = thoroughly && form == Form.JUMP && evidence.nats(best.fit) > 0 ? best.withSparsestShare() : best;
      Plane kernel = form.drawing.apply(best.numbers);
      return new Candidate(form.kind, kernel, evidence.refit(kernel, best.fit, 2));
    }

    /** An even jump with filled ripples has the spectrum of an uneven one, so the likelihood cannot tell the share. */
    private Guess withSparsestShare() {
      List<Guess> guesses = DoubleStream.of(SHARE_CHANGES).filter(change -> numbers[2] + change > 0)
          .mapToObj(change -> moved(2, change, ROUGH_STEPS)).collect(Collectors.toList());
      double[] sparsities = guesses.stream().mapToDouble(Guess::sparsity).toArray();
      return guesses.get(IntStream.range(0, sparsities.length).boxed()
          .max(Comparator.comparingDouble(i -> sparsities[i])).get());
    }

    /** Whichever way round it is. */
    private double sparsity() {
      Plane kernel = form.drawing.apply(numbers);
      return Stream.of(kernel, Kernels.flipped(kernel))
          .mapToDouble(each -> new Sparsity(evidence, fit, evidence.transforms.transfer(each)).value).max()
          .getAsDouble();
    }

    /** A form that leaves most of an image's deep ripples is not its blur, however it is refined. */
    private boolean deserves(int round) {
      return stillRipples < 1 || MOST_LEFT[round] >= 1 || excessRipples(fit) < MOST_LEFT[round] * stillRipples;
    }

    /** Tries a stride to each side, and the top of the parabola through the three. */
    private Guess climbed(int number, double stride) {
      Guess less = moved(number, -stride, 0);
      Guess more = moved(number, stride, 0);
      double bend = 2 * fit.likelihood - less.fit.likelihood - more.fit.likelihood;
      double top = (more.fit.likelihood - less.fit.likelihood) / (2 * Math.max(bend, 1e-9));
      return best(Arrays.asList(this, less, more, moved(number, stride * Math.max(-2, Math.min(2, top)), 0))).get();
    }

    private Guess moved(int number, double change, int fitSteps) {
      double[] changed = numbers.clone();
      changed[number] += change;
      return new Guess(form, changed, evidence.refit(form.drawing.apply(changed), fit, fitSteps));
    }
  }
}
