package motiondeblur.batch;

import java.util.Arrays;
import java.util.Locale;

/** The files that one input can give, in the order in which they take their names. */
enum ResultKind {
  DEBLURRED,
  INTERMEDIATE,
  MOTION,
  /** Written only if some kernel varies across its frame. */
  KERNEL_FIELD,
  /** Last, since it carries the verdicts and so marks the input as finished. */
  KERNEL;

  static boolean endsLikeResult(String fileName) {
    return Arrays.stream(values()).anyMatch(kind -> ResultFormat.EXTENSIONS.stream()
        .anyMatch(extension -> fileName.endsWith(kind.suffix() + extension)));
  }

  String suffix() {
    return "_" + name().toLowerCase(Locale.ROOT);
  }
}
