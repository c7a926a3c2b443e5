package motiondeblur.batch;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import motiondeblur.api.Reason;
import motiondeblur.api.Status;
import motiondeblur.batch.ReportRow.Column;

/** What screening says of a file. A stack counts under the first of these that any of its planes has. */
public enum Diagnosis {
  BLURRED("blurred", Reason.MOTION, Reason.GIVEN, Reason.WINDOW, Reason.TOO_LONG),
  DOUBTFUL("possibly blurred", Reason.WEAK, Reason.UNSOLVED, Reason.UNEVEN, Reason.MISFIT),
  DEFOCUSED("defocused", Reason.DEFOCUS),
  EMPTY("empty", Reason.BLANK),
  UNSUITED("not judged", Reason.MASK, Reason.INTERLACED),
  FAILED("failed", Reason.ERROR),
  STILL("sharp", Reason.STILL);

  private final String words;
  private final List<String> reasons;

  Diagnosis(String words, Reason... reasons) {
    this.words = words;
    this.reasons = Arrays.stream(reasons).map(Reason::toString).collect(Collectors.toList());
  }

  /** A row from an earlier release has no reason, and goes by its status. */
  static Diagnosis of(ReportRow row) {
    return Arrays.stream(values()).filter(diagnosis -> diagnosis.reasons.contains(row.get(Column.REASON))).findFirst()
        .orElse(row.status() == Status.OK ? BLURRED : row.status() == Status.SHARP ? STILL
            : row.status() == Status.FAILED ? FAILED : DOUBTFUL);
  }

  /** The names of the files that some rows are about, in their order. A diagnosis that no file has is absent. */
  public static Map<Diagnosis, List<String>> filesBy(List<ReportRow> rows) {
    Map<String, Diagnosis> files = new LinkedHashMap<>();
    rows.forEach(row -> files.merge(row.get(Column.FILE), of(row), BinaryOperator.minBy(Comparator.naturalOrder())));
    return files.keySet().stream().collect(Collectors.groupingBy(files::get, TreeMap::new, Collectors.toList()));
  }

  /** Such as "2 blurred, 1 empty". */
  public static String tally(List<ReportRow> rows) {
    return filesBy(rows).entrySet().stream().map(entry -> entry.getValue().size() + " " + entry.getKey())
        .collect(Collectors.joining(", "));
  }

  @Override
  public String toString() {
    return words;
  }
}
