package motiondeblur.format.image;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** What a microscope has noted on an image, its channels and its planes, in the terms of the OME model. */
public final class Acquisition {

  /** The quantities of a channel, of a plane, and of the stage's position for a whole image. */
  public static final List<Quantity> OF_CHANNEL = Arrays.asList(Quantity.EXCITATION, Quantity.EMISSION);
  public static final List<Quantity> OF_PLANE = Arrays.asList(Quantity.TIME, Quantity.EXPOSURE, Quantity.X, Quantity.Y,
      Quantity.Z);
  public static final List<Quantity> OF_STAGE = Arrays.asList(Quantity.STAGE_X, Quantity.STAGE_Y, Quantity.STAGE_Z);

  /** The symbols that the OME schema allows. */
  private static final String METRIC = "(?:[YZEPTGMkhdcm\u00b5npfazy]|da)?";
  private static final String LENGTH = METRIC + "m|\u00c5|thou|li|in|ft|yd|mi|ua|ly|pc|pt|pixel|reference frame";
  private static final String DURATION = METRIC + "s|min|h|d";
  private static final String UNKNOWN_ORIGIN = "reference frame";

  /** Each has the name of its attribute in OME-XML. */
  public enum Quantity {
    EXCITATION("ExcitationWavelength", "nm"), EMISSION("EmissionWavelength", "nm"), TIME("DeltaT", "s"),
    EXPOSURE("ExposureTime", "s"), X("PositionX", UNKNOWN_ORIGIN), Y("PositionY", UNKNOWN_ORIGIN),
    Z("PositionZ", UNKNOWN_ORIGIN), STAGE_X("X", UNKNOWN_ORIGIN), STAGE_Y("Y", UNKNOWN_ORIGIN),
    STAGE_Z("Z", UNKNOWN_ORIGIN);

    public final String attribute;
    private final String usualUnit;

    Quantity(String attribute, String usualUnit) {
      this.attribute = attribute;
      this.usualUnit = usualUnit;
    }

    /** Empty if the schema would not allow it. An empty unit stands for the usual one. */
    public Optional<Amount> of(double value, String unit) {
      String symbol = unit.isEmpty() ? usualUnit : unit.replaceFirst("^[u\u03bc](?=[ms]$)", "\u00b5");
      return Optional.of(new Amount(value, symbol)).filter(any -> Float.isFinite((float) value)
          && (value > 0 || !OF_CHANNEL.contains(this)) && symbol.matches(usualUnit.equals("s") ? DURATION : LENGTH));
    }
  }

  /** A number with its unit. */
  public static final class Amount {
    public final double value;
    public final String unit;

    private Amount(double value, String unit) {
      this.value = value;
      this.unit = unit;
    }
  }

  /** Each is empty if it is not known. The date is as XML Schema writes one. */
  public String name = "";
  public String date = "";
  public String stageName = "";
  public final Map<Quantity, Amount> stage = new EnumMap<>(Quantity.class);

  private final Map<List<Integer>, Map<Quantity, Amount>> parts = new HashMap<>();

  /** Those of a channel, to read or to fill. Indices count from 0, and the samples of one page are one channel. */
  public Map<Quantity, Amount> channel(int channel) {
    return parts.computeIfAbsent(Collections.singletonList(channel), any -> new EnumMap<>(Quantity.class));
  }

  /** The same for a plane. */
  public Map<Quantity, Amount> plane(int channel, int slice, int frame) {
    return parts.computeIfAbsent(Arrays.asList(channel, slice, frame), any -> new EnumMap<>(Quantity.class));
  }

  /** In seconds, from the planes' time stamps; 0 without them. Most microscopes state no interval. */
  public double meanInterval() {
    TreeMap<Integer, Double> starts = new TreeMap<>();
    parts.forEach((indices, amounts) -> Optional.ofNullable(amounts.get(Quantity.TIME))
        .flatMap(time -> Units.seconds(time.value, time.unit))
        .ifPresent(seconds -> starts.merge(indices.get(2), seconds, Math::min)));
    return starts.size() < 2 ? 0 : Math.max(0,
        (starts.lastEntry().getValue() - starts.firstEntry().getValue()) / (starts.lastKey() - starts.firstKey()));
  }
}
