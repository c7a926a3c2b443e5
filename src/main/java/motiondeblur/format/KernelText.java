package motiondeblur.format;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import motiondeblur.api.DeblurException;
import motiondeblur.api.Kernel;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** Reads a kernel from a table of numbers. What could be read in two ways is refused, with its line. */
final class KernelText {

  private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+([.,]\\d*)?|[.,]\\d+)([eE][+-]?\\d+)?");
  private static final Pattern LIKE_THOUSANDS = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern NO_DATA = Pattern.compile("[\\s,;\"]*|\\s*\"?(#(?![A-Z]{2,}|N/A)|%|sep=).*");
  private static final Pattern NOT_FINITE = Pattern.compile("(?i)[+-]?(nan|inf|infinity)|#.*");
  private static final int MAX_QUOTED = 30;

  private final List<Row> rows = new ArrayList<>();

  private KernelText(String text) {
    String[] lines = text.replace('\u2212', '-').replaceAll("[\\h&&[^\t]]", " ").split("\r\n|\r|\n");
    List<Integer> used = IntStream.range(0, lines.length).filter(i -> !NO_DATA.matcher(lines[i]).matches()).boxed()
        .collect(Collectors.toList());
    if (!used.isEmpty()) {
      char separator = separatorOf(lines[used.get(used.size() - 1)]);
      used.forEach(i -> rows.add(new Row(i + 1, lines[i], separator)));
      if (separator == ',') {
        refuseOneColumnOfDecimalCommas();
      }
    }
  }

  static Kernel parse(String text) {
    KernelText table = new KernelText(text);
    table.dropHeadings();
    table.checkCells();
    table.checkDecimalMarks();
    table.refuseNumbering();
    double[] values = table.cells().mapToDouble(cell -> Double.parseDouble(cell.replace(',', '.'))).toArray();
    float[] weights = new float[values.length];
    IntStream.range(0, values.length).forEach(i -> weights[i] = (float) values[i]);
    return Kernel.of(table.width(), table.rows.size(), weights);
  }

  /** Judged by a line of numbers. Commas separate only if nothing else does, since they may be decimal marks. */
  private static char separatorOf(String line) {
    String text = line.trim();
    if (text.contains(";") || text.matches(".*[^,]\t.*")) {
      return text.contains(";") ? ';' : '\t';
    }
    return text.contains(",") && !text.matches(".*[^, ] +[^,\\s].*") ? ',' : ' ';
  }

  private void refuseOneColumnOfDecimalCommas() {
    if (rows.stream().allMatch(row -> row.cells.size() == 2 && row.cells.get(0).equals("0")
        && row.cells.get(1).matches("\\d+"))) {
      throw rows.get(0).refusal("may be two numbers, or one with a decimal comma. Use decimal points");
    }
  }

  /** Titles and column names hold no number. An empty corner marks the labels that pandas, R and ImageJ add. */
  private void dropHeadings() {
    while (rows.size() > 1 && rows.get(0).cells.stream().noneMatch(cell -> NUMBER.matcher(cell).matches()
        || NOT_FINITE.matcher(cell).matches() || cell.isEmpty())) {
      rows.remove(0);
    }
    if (rows.size() > 1 && rows.get(0).cells.get(0).isEmpty()
        && counts(rows.size() - 1, i -> rows.get(i + 1).cells.get(0))) {
      rows.remove(0);
      rows.forEach(row -> row.cells.remove(0));
    }
    if (rows.isEmpty()) {
      throw new DeblurException("It holds no numbers.");
    }
  }

  private void checkCells() {
    for (Row row : rows) {
      for (String cell : row.cells) {
        if (!NUMBER.matcher(cell).matches()) {
          throw row.refusal(cell.isEmpty() ? "has an empty cell" : "has " + quoted(cell) + ", which is not a number");
        }
      }
      if (row.cells.size() != width()) {
        throw row.refusal("has " + row.cells.size() + " numbers, but line " + rows.get(0).line + " has " + width());
      }
    }
  }

  /** Among whole numbers such as 987, both 1,234 and 1.234 may mean a thousand or more. */
  private void checkDecimalMarks() {
    boolean commas = cells().anyMatch(cell -> cell.contains(","));
    boolean grouped = cells().anyMatch(cell -> cell.matches("[1-9]\\d{1,2}"))
        && cells().allMatch(cell -> cell.matches("\\d{1,3}") || LIKE_THOUSANDS.matcher(cell).matches());
    for (Row row : rows) {
      for (String cell : row.cells) {
        if (commas && cell.contains(".")) {
          throw row.refusal("has " + quoted(cell) + ", but other numbers have a comma. Use one decimal mark");
        }
        if (grouped && LIKE_THOUSANDS.matcher(cell).matches()) {
          throw row.refusal("has " + quoted(cell) + ", whose mark may separate thousands. Save it without grouping");
        }
      }
    }
  }

  /** A square with one more row or column that counts up is more likely labelled than lopsided. */
  private void refuseNumbering() {
    int side = Math.min(width(), rows.size());
    if (side > 2 && (rows.size() == side + 1 && counts(side, rows.get(0).cells::get)
        || width() == side + 1 && counts(side, i -> rows.get(i).cells.get(0)))) {
      throw rows.get(0).refusal("starts what looks like row or column numbers. Save the table without them");
    }
  }

  private static boolean counts(int length, IntFunction<String> cell) {
    return IntStream.of(0, 1).anyMatch(first -> IntStream.range(0, length)
        .allMatch(i -> cell.apply(i).equals(Integer.toString(first + i))));
  }

  private static String quoted(String cell) {
    String printable = cell.replaceAll("\\p{Cntrl}", "?");
    return '"' + (printable.length() > MAX_QUOTED ? printable.substring(0, MAX_QUOTED) + "..." : printable) + '"';
  }

  private int width() {
    return rows.get(0).cells.size();
  }

  private Stream<String> cells() {
    return rows.stream().flatMap(row -> row.cells.stream());
  }

  /** The trimmed cells of one line, without the empty ones that a spreadsheet leaves at its end. */
  private static final class Row {
    private final int line;
    private final List<String> cells = new ArrayList<>();

    Row(int line, String text, char separator) {
      this.line = line;
      if (separator == ' ') {
        cells.addAll(Arrays.asList(text.replace("\"", "").trim().split("\\s+")));
      } else {
        CSVFormat format = CSVFormat.DEFAULT.builder().setDelimiter(separator).setIgnoreSurroundingSpaces(true).build();
        try (CSVParser parser = CSVParser.parse(text, format)) {
          parser.forEach(record -> record.forEach(cell -> cells.add(cell.trim())));
        } catch (IOException | UncheckedIOException e) {
          throw refusal("has a stray quotation mark");
        }
      }
      while (cells.size() > 1 && cells.get(cells.size() - 1).isEmpty()) {
        cells.remove(cells.size() - 1);
      }
    }

    DeblurException refusal(String complaint) {
      return new DeblurException("Line " + line + " " + complaint + ".");
    }
  }
}
