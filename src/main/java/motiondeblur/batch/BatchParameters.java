package motiondeblur.batch;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import motiondeblur.api.Parameter;

/** The parameters that a {@link Batch} adds to those of the stack job. Internal, but the keys are stable. */
public final class BatchParameters {

  public static final Parameter<ResultFormat> FORMAT = Parameter.choice("format", "File format",
      "tiff is ImageJ's TIFF. ome is OME-TIFF, which keeps stage positions and time stamps. With same, a JPEG gives a "
      + "JPEG and a PNG gives a PNG, with their metadata.", ResultFormat.TIFF);

  public static final Parameter<Boolean> RECURSIVE = Parameter.flag("recursive", "Include subfolders",
      "Also processes subfolders, and mirrors them in the output folder.");

  public static final Parameter<Boolean> OVERWRITE = Parameter.flag("overwrite", "Replace existing results",
      "Replaces existing results. Without it, a rerun keeps the finished ones and resumes.");

  public static final Parameter<Boolean> ESTIMATE_ONLY = Parameter.flag("estimate_only", "Estimate only",
      "Writes kernels and the report, and restores nothing.");

  public static final Parameter<Boolean> INTERMEDIATE = Parameter.flag("intermediate", "Save intermediate image",
      "Also writes the cartoon-like sharp image that each kernel was estimated with.");

  public static final Parameter<Boolean> GALLERY = Parameter.flag("gallery", "Gallery",
      "Also writes report.html, with each file before and after and its kernel; doubtful ones first.");

  /** Every parameter declared here. */
  public static final List<Parameter<?>> ALL = Collections.unmodifiableList(
      Arrays.asList(FORMAT, RECURSIVE, OVERWRITE, ESTIMATE_ONLY, INTERMEDIATE, GALLERY));

  private BatchParameters() {
  }
}
