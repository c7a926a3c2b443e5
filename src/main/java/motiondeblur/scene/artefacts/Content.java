package motiondeblur.scene.artefacts;

/** The kinds of content that are no part of the moving scene, as the user is told of them. */
public enum Content {
  MISSING("missing or transparent pixels"),
  PADDING("padding"),
  FIELD_STOP("a field stop"),
  OVERLAY("burned-in text or bars"),
  SPIKES("cosmic rays or hot pixels"),
  DUST("dust"),
  SEAMS("stitching seams"),
  COLUMN_STRIPES("column stripes"),
  ROW_STRIPES("row stripes"),
  MOSAIC("a Bayer mosaic");

  public final String label;

  Content(String label) {
    this.label = label;
  }
}
