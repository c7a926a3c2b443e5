package motiondeblur.tuning;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Resampling;
import motiondeblur.numeric.kernel.Kernels;
import motiondeblur.numeric.kernel.Poses;
import motiondeblur.numeric.kernel.Trails;
import motiondeblur.search.field.FieldOfView;
import motiondeblur.testing.Blurs;
import motiondeblur.testing.RotatingShot;

/** A trial that is large enough to have parts, and the way in which its blur varies. The seed decides that too. */
final class VaryingTrial {

  /** Each with its share of the trials. Real planes that did not move are quick, and matter most. */
  enum Kind {
    STILL(0.46), DRAWN_STILL(0.2), UNIFORM(0.13), LAYERS(0.08), GLOW(0.03), TILES(0.02), FLOW(0.035), ROTATION(0.035),
    SHUTTER(0.01);

    private final double share;

    Kind(double share) {
      this.share = share;
    }
  }

  private static final int STEPS = 32;

  final Kind kind;
  final Trial trial;
  final Dice dice;
  private final Trials source;
  private final boolean large;
  /** The factor on all lengths. */
  private final double scale;
  private final int side;
  private final int margin;

  /** Of any kind, by its share. */
  VaryingTrial(Trials source) {
    this(source, anyKind(source.dice), false);
  }

  /**
   * A large one is mostly a photo. Half have detail everywhere, and so strong evidence. In the rest, the blur may be
   * too long for the motion map and for the parts.
   */
  VaryingTrial(Trials source, Kind kind, boolean large) {
    this.source = source;
    this.kind = kind;
    this.large = large;
    dice = source.dice;
    side = (int) (large ? dice.between(480, 660) : dice.between(290, 400));
    scale = large && dice.chance(0.5) ? side / 260.0 : 1;
    margin = (int) (scale * RotatingShot.MARGIN);
    trial = kind != Kind.STILL ? drawn() : Stream.generate(source::untouched).filter(
        each -> Math.min(each.blurred.width, each.blurred.height) >= FieldOfView.SMALLEST).findFirst().get();
  }

  /** Whether its blur changes smoothly, as 1 or 0; NaN if there is no telling. */
  double smooth() {
    return kind == Kind.SHUTTER ? Double.NaN : kind == Kind.FLOW || kind == Kind.ROTATION ? 1 : 0;
  }

  private static Kind anyKind(Dice dice) {
    double[] left = {dice.random.nextDouble()};
    return Arrays.stream(Kind.values()).filter(each -> (left[0] -= each.share) < 0).findFirst().orElse(Kind.STILL);
  }

  private Trial drawn() {
    Plane path = kind == Kind.DRAWN_STILL ? Plane.point(1) : shake();
    int width = side + 2 * margin;
    double zoom = Math.pow(scale, dice.between(-0.5, 0.7));
    Plane scene = large && scale == 1 ? source.subjects.detailed(width, true)
        : zoom <= 1 ? source.subjects.scene(width, path.width > 1)
        : Resampling.enlarge(source.subjects.scene((int) (width / zoom) + 1, true), zoom, width, width);
    UnaryOperator<Plane> blur = kind == Kind.LAYERS ? layers(scene, path)
        : kind == Kind.GLOW ? glow(scene) : kind == Kind.TILES ? this::tiles
        : kind == Kind.SHUTTER ? this::shutter : kind == Kind.FLOW || kind == Kind.ROTATION ? this::posed
        : light -> blurred(light, path);
    return source.exposures.shot(scene, path, dice.chance(large ? 0.7 : 0.3), blur, margin);
  }

  /** Paints a subject into the scene. It moves, or its ground does, or both do. */
  private UnaryOperator<Plane> layers(Plane scene, Plane path) {
    Plane inside = dice.chance(0.35) ? dice.outline(scene.width) : blob(scene.width);
    Plane outside = inside.copy().rescale(-1, 1);
    scene.multiply(outside).add(source.subjects.scene(scene.width, true).multiply(inside), 1);
    double form = dice.random.nextDouble();
    Plane ofSubject = form < 0.25 ? Plane.point(1) : dice.chance(0.7) ? drift() : path;
    Plane ofGround = form > 0.55 ? Plane.point(1) : dice.chance(0.6) ? drift() : shake();
    // Any texture will do for the ground that the subject hides.
    return light -> blurred(light.copy().multiply(outside).add(Kernels.flipped(light).multiply(inside), 1), ofGround)
        .multiply(blurred(outside, ofSubject)).add(blurred(light.copy().multiply(inside), ofSubject), 1);
  }

  /** Adds the light of a body that moves to a still scene, as in fluorescence. */
  private UnaryOperator<Plane> glow(Plane scene) {
    Plane grain = dice.field(scene.width, dice.between(2, 7)).rescale((float) dice.between(0.2, 0.6), 0);
    Plane body = grain.transform(Math::exp).multiply(blob(scene.width)).rescale((float) dice.between(0.12, 0.35), 0);
    Plane whole = scene.rescale((float) dice.between(0.25, 0.6), 0).add(body, 1).copy();
    Plane share = body.divide(whole.rescale(1, 1e-6f));
    Plane path = drift();
    return light -> {
      Plane own = light.copy().multiply(share);
      return Trials.middle(light.copy().add(own, -1), side).add(blurred(own, path), 1);
    };
  }

  private Plane blob(int size) {
    Plane disc = Trails.disc(size * dice.between(0.09, 0.36));
    disc.rescale(1 / disc.max(), 0);
    Plane placed = disc.cropWithZeros((int) (disc.width / 2 - size * dice.between(0.3, 0.7)),
        (int) (disc.width / 2 - size * dice.between(0.3, 0.7)), size, size);
    return Resampling.smooth(Resampling.smooth(placed, 12).add(dice.field(size, 50), 0.1f)
        .transform(v -> v > 0.5 ? 1 : 0), 0.6);
  }

  /** Four exposures that are blended where they meet. */
  private Plane tiles(Plane light) {
    Plane sum = new Plane(side, side);
    int[] corner = {(int) (side * dice.between(0.3, 0.7)), (int) (side * dice.between(0.3, 0.7))};
    double blend = dice.between(1, 8);
    for (int i = 0; i < 4; i++) {
      Plane share = light.copy().rescale(0, 1).cropWithZeros(i % 2 == 0 ? light.width - corner[0] : -corner[0],
          i < 2 ? light.width - corner[1] : -corner[1], side, side);
      sum.add(blurred(light, i > 0 && dice.chance(0.4) ? Plane.point(1) : drift())
          .multiply(Resampling.smooth(share, blend)), 1);
    }
    return sum;
  }

  /** A curved path that rotates; or a nearly straight one that zooms, shears, tilts or rotates. */
  private Plane posed(Plane light) {
    boolean rotates = kind == Kind.ROTATION;
    double[] move = new double[Poses.NUMBERS];
    double rate = dice.between(5, 24) / 300 * (dice.chance(0.5) ? 1 : -1);
    int term = rotates ? Poses.ANGLE : new int[] {Poses.ZOOM_X, Poses.SHEAR, Poses.SHEAR, Poses.ANGLE, Poses.TILT_Y}[
        dice.random.nextInt(5)];
    move[term] = term == Poses.TILT_Y ? rate / 250 / scale : term == Poses.SHEAR ? rate / 2 : rate;
    move[Poses.ZOOM_Y] = move[Poses.ZOOM_X];
    move[Poses.ANGLE] -= move[Poses.SHEAR];
    move[Poses.X] = rotates ? 0 : scale * dice.between(-16, 16);
    move[Poses.Y] = rotates ? 0 : scale * dice.between(-6, 6);
    double wobble = rotates ? dice.between(2, 8) : dice.chance(0.6) ? 0 : dice.between(0.3, 1.5);
    double[] phases = dice.random.doubles(5, 0, 2 * Math.PI).toArray();
    Poses poses = new Poses(IntStream.range(0, STEPS).mapToDouble(i -> (i + 0.5) / STEPS).mapToObj(t -> {
      double[] pose = Arrays.stream(move).map(n -> n * (t + 0.04 * wobble * Math.sin(5 * t + phases[4]))).toArray();
      pose[Poses.X] += scale * wobble * wave(t, phases[0], phases[1]);
      pose[Poses.Y] += scale * wobble * wave(t, phases[2], phases[3]);
      pose[Poses.TIME] = 1;
      return pose;
    }).collect(Collectors.toList())).centred().about(side * dice.between(-0.3, 0.3), side * dice.between(-0.3, 0.3));
    int wider = light.width - 2 * RotatingShot.MARGIN;
    return Trials.middle(new RotatingShot((w, h) -> light, wider, wider, poses, 0).blurred, side);
  }

  /** Each band of rows sees its own stretch of one shake. */
  private Plane shutter(Plane light) {
    double size = dice.between(6, 14);
    double[] phases = dice.random.doubles(4, 0, 2 * Math.PI).toArray();
    Plane sum = new Plane(side, side);
    for (int top = 0; top < side; top += margin / 3) {
      double delay = 0.8 * top / side;
      Plane kernel = Trails.of(IntStream.range(0, 2 * STEPS).mapToDouble(i -> delay + 0.4 * i / STEPS)
          .mapToObj(t -> new double[] {size * wave(t, phases[0], phases[1]), size * wave(t, phases[2], phases[3]), 1})
          .collect(Collectors.toList()));
      sum.paste(Blurs.convolve(light.cropWithZeros(margin - kernel.width / 2, margin - kernel.width / 2 + top,
          side + kernel.width - 1, margin / 3 + kernel.width - 1), kernel), 0, top);
    }
    return sum;
  }

  private Plane shake() {
    return dice.motion(7 * scale, 30 * scale);
  }

  private Plane drift() {
    return Blurs.drift(scale * dice.between(6, 28),
        dice.chance(0.35) ? 90 * dice.random.nextInt(2) : dice.between(0, 180));
  }

  private Plane blurred(Plane light, Plane kernel) {
    return Blurs.convolve(Trials.middle(light, side + kernel.width - 1), kernel);
  }

  private static double wave(double time, double slow, double fast) {
    return Math.sin(3 * time + slow) + 0.3 * Math.sin(7 * time + fast);
  }
}
