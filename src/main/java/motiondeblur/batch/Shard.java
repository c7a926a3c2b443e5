package motiondeblur.batch;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import motiondeblur.api.DeblurException;

/** One of several runs that split the same inputs between them. Internal. */
public final class Shard {

  static final Shard WHOLE = new Shard(1, 1);

  private static final Pattern FORM = Pattern.compile("(\\d{1,9})/(\\d{1,9})");

  private final int number;
  private final int count;

  private Shard(int number, int count) {
    this.number = number;
    this.count = count;
  }

  /** Reads {@code I/N}, where I counts from 1. */
  public static Shard parse(String text) {
    Matcher parts = FORM.matcher(text.trim());
    Shard shard = parts.matches() ? new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)))
        : null;
    if (shard == null || shard.number < 1 || shard.number > shard.count) {
      throw new DeblurException("shard must be I/N with I from 1 to N, such as 2/8, not \"" + text + "\".");
    }
    return shard;
  }

  /** Deals the items out in turn. Every shard must be given the same list. */
  <T> List<T> share(List<T> all) {
    return IntStream.range(0, all.size()).filter(i -> i % count == number - 1).mapToObj(all::get)
        .collect(Collectors.toList());
  }

  String reportName() {
    return this == WHOLE ? "report.csv" : "report_" + number + "_of_" + count + ".csv";
  }
}
