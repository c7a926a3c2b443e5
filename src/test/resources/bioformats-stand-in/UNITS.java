package ome.units;

/** Stands in for the OME model's units. */
public final class UNITS {
  public static final Unit MICROMETER = new Unit("\u00b5m");
  public static final Unit SECOND = new Unit("s");

  /** As ome.units.unit.Unit. */
  public static class Unit {
    private final String symbol;

    Unit(String symbol) {
      this.symbol = symbol;
    }

    public String getSymbol() {
      return symbol;
    }
  }
}
