package loci.formats;

import java.util.List;
import java.util.Properties;
import ome.units.UNITS;

/** Stands in for Bio-Formats' class of this name and for the OME model, in which a missing value is null. */
public final class MetadataTools {

  public static Store createOMEXMLMetadata() {
    return new Store();
  }

  /** As IMetadata. */
  public static class Store {
    List<Properties> images;

    public int getImageCount() {
      return images.size();
    }

    public String getImageName(int image) {
      return images.get(image).getProperty("name");
    }

    public Quantity getPixelsPhysicalSizeX(int image) {
      return quantity(image, "nmX", 1e-3, UNITS.MICROMETER);
    }

    public Quantity getPixelsPhysicalSizeY(int image) {
      return quantity(image, "nmY", 1e-3, UNITS.MICROMETER);
    }

    public Quantity getPixelsPhysicalSizeZ(int image) {
      return quantity(image, "pixelsZ", 1, null);
    }

    public Quantity getPixelsTimeIncrement(int image) {
      return quantity(image, "increment", 1, UNITS.SECOND);
    }

    public int getPlaneCount(int image) {
      return Integer.parseInt(images.get(image).getProperty("t", "0"));
    }

    public Whole getPlaneTheT(int image, int plane) {
      return new Whole(plane);
    }

    public Quantity getPlaneDeltaT(int image, int plane) {
      return quantity(image, "stamps", plane, UNITS.SECOND);
    }

    public Whole getPlaneTheC(int image, int plane) {
      return new Whole(0);
    }

    public Whole getPlaneTheZ(int image, int plane) {
      return new Whole(0);
    }

    public Quantity getPlaneExposureTime(int image, int index) {
      return quantity(image, "exposure", 1, UNITS.SECOND);
    }

    public Quantity getPlanePositionX(int image, int index) {
      return quantity(image, "stageX", 1, UNITS.MICROMETER);
    }

    public Quantity getPlanePositionY(int image, int index) {
      return null;
    }

    public Quantity getPlanePositionZ(int image, int index) {
      return null;
    }

    public Quantity getChannelExcitationWavelength(int image, int index) {
      return null;
    }

    public Quantity getChannelEmissionWavelength(int image, int index) {
      return quantity(image, "emission" + index, 1e-3, UNITS.MICROMETER);
    }

    public Object getImageAcquisitionDate(int image) {
      return null;
    }

    /** The model goes through the label without asking whether there is one. */
    public String getStageLabelName(int image) {
      throw new NullPointerException();
    }

    public int getChannelCount(int image) {
      return Integer.parseInt(images.get(image).getProperty("c", "1"))
          / Integer.parseInt(images.get(image).getProperty("samples", "1"));
    }

    public String getChannelName(int image, int channel) {
      return images.get(image).getProperty("channel" + channel);
    }

    public Color getChannelColor(int image, int channel) {
      return getChannelName(image, channel) == null ? null : new Color(channel);
    }

    private Quantity quantity(int image, String key, double factor, Object unit) {
      String text = images.get(image).getProperty(key);
      return text == null ? null : new Quantity(factor * Double.parseDouble(text), unit);
    }
  }

  /** As Length and Time. */
  public static class Quantity {
    private final double value;
    private final Object unit;

    Quantity(double value, Object unit) {
      this.value = value;
      this.unit = unit;
    }

    public Number value() {
      return value;
    }

    public Object unit() {
      return unit;
    }

    /** Null if the units do not convert. */
    public Number value(Object wanted) {
      return wanted == unit ? Double.valueOf(value) : null;
    }
  }

  /** As NonNegativeInteger. */
  public static class Whole {
    private final int value;

    Whole(int value) {
      this.value = value;
    }

    public Integer getValue() {
      return value;
    }
  }

  /** Blue for the first channel, and yellow for the others. */
  public static class Color {
    private final int channel;

    Color(int channel) {
      this.channel = channel;
    }

    public Integer getValue() {
      return channel == 0 ? 0x0000ffff : 0xffff00ff;
    }
  }
}
