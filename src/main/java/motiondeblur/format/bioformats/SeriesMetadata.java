package motiondeblur.format.bioformats;

import ij.measure.Calibration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import motiondeblur.api.DeblurException;
import motiondeblur.format.image.Acquisition;
import motiondeblur.format.image.Acquisition.Amount;
import motiondeblur.format.image.Acquisition.Quantity;
import motiondeblur.format.image.ChannelColours;
import motiondeblur.format.image.Metadata;
import motiondeblur.format.image.Units;

/** What an {@code ome.xml.meta.MetadataRetrieve} says of one series: its name, scale, channels and planes. */
final class SeriesMetadata {

  private final Reflected store;
  /** Counted from 0. */
  private final int image;

  SeriesMetadata(Reflected store, int image) {
    this.store = store;
    this.image = image;
  }

  /** Adds to metadata whose axes are set. The function gives a channel's lookup table, if the file has one. */
  void describe(Metadata metadata, IntFunction<Optional<byte[]>> tables) {
    if (image >= store.integer("getImageCount")) {
      return;
    }
    Object name = store.call("getImageName", image);
    metadata.info = name == null ? "" : "Series name = " + name + "\n";
    metadata.acquisition.name = Objects.toString(name, "");
    metadata.acquisition.date = store.get("getImageAcquisitionDate", image).map(date -> (String) date.call("getValue"))
        .orElse("");
    describePlanes(metadata.acquisition);
    calibrate(metadata);
    if (store.integer("getChannelCount", image) == metadata.channels) {
      describeChannels(metadata, tables);
    }
  }

  /** As Fiji's importer does, a missing width or height is taken from the other. */
  private void calibrate(Metadata metadata) {
    Calibration calibration = metadata.calibration;
    Optional<Double> width = micrometres("X");
    Optional<Double> height = micrometres("Y");
    Optional<Double> depth = micrometres("Z");
    if (width.isPresent() || height.isPresent() || depth.isPresent()) {
      calibration.pixelWidth = width.orElse(height.orElse(1.0));
      calibration.pixelHeight = height.orElse(calibration.pixelWidth);
      calibration.pixelDepth = depth.orElse(1.0);
      metadata.statesDepth = depth.isPresent();
      calibration.setUnit(Units.MICROMETRE);
    }
    calibration.frameInterval = measure("SECOND", "getPixelsTimeIncrement", image).filter(seconds -> seconds > 0)
        .orElseGet(metadata.acquisition::meanInterval);
  }

  private Optional<Double> micrometres(String axis) {
    return measure("MICROMETER", "getPixelsPhysicalSize" + axis, image).filter(size -> size > 0);
  }

  private void describePlanes(Acquisition acquisition) {
    for (int i = 0, count = store.integer("getPlaneCount", image); i < count; i++) {
      int plane = i;
      int[] at = Stream.of("C", "Z", "T").mapToInt(axis -> store.get("getPlaneThe" + axis, image, plane)
          .map(index -> index.integer("getValue")).orElse(0)).toArray();
      read("Plane", Acquisition.OF_PLANE, acquisition.plane(at[0], at[1], at[2]), image, plane);
    }
    try {
      acquisition.stageName = Objects.toString(store.call("getStageLabelName", image), "");
      read("StageLabel", Acquisition.OF_STAGE, acquisition.stage, image);
    } catch (DeblurException e) {
      // The model has no way to ask whether there is a label, and throws if there is none.
    }
  }

  private void read(String element, List<Quantity> quantities, Map<Quantity, Amount> amounts, Object... indices) {
    quantities.forEach(quantity -> store.get("get" + element + quantity.attribute, indices)
        .flatMap(found -> quantity.of(((Number) found.call("value")).doubleValue(),
            (String) found.get("unit").get().call("getSymbol"))).ifPresent(amount -> amounts.put(quantity, amount)));
  }

  /** Empty also for a quantity in a unit, such as pixels, that does not convert. */
  private Optional<Double> measure(String unit, String getter, Object... indices) {
    return store.get(getter, indices)
        .map(quantity -> (Number) quantity.call("value", Reflected.type("ome.units.UNITS").field(unit)))
        .map(Number::doubleValue).filter(Double::isFinite);
  }

  private void describeChannels(Metadata metadata, IntFunction<Optional<byte[]>> tables) {
    IntStream.range(0, metadata.channels).forEach(channel -> read("Channel", Acquisition.OF_CHANNEL,
        metadata.acquisition.channel(channel), image, channel));
    List<String> names = IntStream.range(0, metadata.channels)
        .mapToObj(channel -> Objects.toString(store.call("getChannelName", image, channel), ""))
        .collect(Collectors.toList());
    if (names.stream().anyMatch(name -> !name.isEmpty())) {
      metadata.nameChannels(names);
    }
    ChannelColours.apply(IntStream.range(0, metadata.channels).mapToObj(channel -> store.get("getChannelColor", image,
        channel).map(colour -> Optional.of(ChannelColours.ramp(colour.integer("getValue"))))
        .orElseGet(() -> tables.apply(channel))).collect(Collectors.toList()), metadata);
  }
}
