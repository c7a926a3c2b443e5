package ome.units;

/** Stands in for the OME model's units. */
public final class UNITS {
  public static final Object MICROMETER = new Object();
  public static final Object SECOND = new Object();
}
