package motiondeblur.scene.artefacts;

/** The kinds of content that are no part of the moving scene, as the user is told of them. */
public enum Content {
  MISSING("missing or transparent pixels", false),
  PADDING("padding", false),
  FIELD_STOP("a field stop", true),
  OVERLAY("burned-in text or bars", true),
  SPIKES("cosmic rays or hot pixels", false),
  DUST("dust", true),
  SEAMS("stitching seams", true),
  COLUMN_STRIPES("column stripes", false),
  ROW_STRIPES("row stripes", false),
  MOSAIC("a Bayer mosaic", false);

  public final String label;
  /** Whether it is known only by its hard edges, which a sharp scene may have itself. */
  final boolean byHardEdges;

  Content(String label, boolean byHardEdges) {
    this.label = label;
    this.byHardEdges = byHardEdges;
  }
}
