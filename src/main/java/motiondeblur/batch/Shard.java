package motiondeblur.batch;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import motiondeblur.api.DeblurException;

/** One of several runs that split the same inputs between them. */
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

  /** Deals the inputs out in turn, those that yield last, and keeps their order. Each shard needs the same list. */
  List<Input> share(List<Input> all) {
    List<Input> deck = all.stream().sorted(Comparator.comparing(input -> input.yields)).collect(Collectors.toList());
    Set<Input> dealt = IntStream.range(0, deck.size()).filter(i -> i % count == number - 1).mapToObj(deck::get)
        .collect(Collectors.toSet());
    return all.stream().filter(dealt::contains).collect(Collectors.toList());
  }

  String reportName() {
    return this == WHOLE ? "report.csv" : "report_" + number + "_of_" + count + ".csv";
  }
}
