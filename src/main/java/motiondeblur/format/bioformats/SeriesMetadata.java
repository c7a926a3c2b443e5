package motiondeblur.format.bioformats;

import ij.measure.Calibration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import motiondeblur.format.image.Metadata;

/** What an {@code ome.xml.meta.MetadataRetrieve} says of one series: its name, scale and channels. */
final class SeriesMetadata {

  private final Reflected store;
  /** Counted from 0. */
  private final int image;

  SeriesMetadata(Reflected store, int image) {
    this.store = store;
    this.image = image;
  }

  /** Adds to metadata whose axes are set. */
  void describe(Metadata metadata) {
    if (image >= store.integer("getImageCount")) {
      return;
    }
    Object name = store.call("getImageName", image);
    metadata.info = name == null ? "" : "Series name = " + name + "\n";
    calibrate(metadata.calibration);
    if (store.integer("getChannelCount", image) == metadata.channels) {
      describeChannels(metadata);
    }
  }

  /** As Fiji's importer does, a missing width or height is taken from the other. */
  private void calibrate(Calibration calibration) {
    Optional<Double> width = micrometres("X");
    Optional<Double> height = micrometres("Y");
    Optional<Double> depth = micrometres("Z");
    if (width.isPresent() || height.isPresent() || depth.isPresent()) {
      calibration.pixelWidth = width.orElse(height.orElse(1.0));
      calibration.pixelHeight = height.orElse(calibration.pixelWidth);
      calibration.pixelDepth = depth.orElse(1.0);
      calibration.setUnit("\u00b5m");
    }
    calibration.frameInterval = measure("SECOND", "getPixelsTimeIncrement", image).filter(seconds -> seconds > 0)
        .orElseGet(this::meanInterval);
  }

  private Optional<Double> micrometres(String axis) {
    return measure("MICROMETER", "getPixelsPhysicalSize" + axis, image).filter(size -> size > 0);
  }

  /** Most microscopes stamp each plane with its time, and state no interval. */
  private double meanInterval() {
    TreeMap<Integer, Double> starts = new TreeMap<>();
    for (int plane = 0, count = store.integer("getPlaneCount", image); plane < count; plane++) {
      Optional<Double> seconds = measure("SECOND", "getPlaneDeltaT", image, plane);
      store.get("getPlaneTheT", image, plane)
          .ifPresent(frame -> seconds.ifPresent(time -> starts.merge(frame.integer("getValue"), time, Math::min)));
    }
    return starts.size() < 2 ? 0 : Math.max(0,
        (starts.lastEntry().getValue() - starts.firstEntry().getValue()) / (starts.lastKey() - starts.firstKey()));
  }

  /** Empty also for a quantity in a unit, such as pixels, that does not convert. */
  private Optional<Double> measure(String unit, String getter, Object... indices) {
    return store.get(getter, indices)
        .map(quantity -> (Number) quantity.call("value", Reflected.type("ome.units.UNITS").constant(unit)))
        .map(Number::doubleValue).filter(Double::isFinite);
  }

  private void describeChannels(Metadata metadata) {
    List<String> names = IntStream.range(0, metadata.channels)
        .mapToObj(channel -> Objects.toString(store.call("getChannelName", image, channel), ""))
        .collect(Collectors.toList());
    if (names.stream().anyMatch(name -> !name.isEmpty())) {
      metadata.nameChannels(names);
    }
    metadata.colourChannels(IntStream.range(0, metadata.channels)
        .mapToObj(channel -> store.get("getChannelColor", image, channel).orElse(null)).filter(Objects::nonNull)
        .mapToInt(rgb -> rgb.integer("getRed") << 24 | rgb.integer("getGreen") << 16 | rgb.integer("getBlue") << 8)
        .toArray());
  }
}
