package motiondeblur.batch;

import java.awt.image.BufferedImage;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Scanner;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import motiondeblur.api.DeblurException;
import motiondeblur.api.Monitor;
import motiondeblur.api.Reason;
import motiondeblur.api.Status;
import motiondeblur.batch.ReportRow.Column;
import motiondeblur.format.io.Failures;
import motiondeblur.format.io.PendingFile;
import motiondeblur.format.photo.DataUris;
import motiondeblur.imagej.KernelResult;

/**
 * One web page with a run's files before and after, the doubtful ones first, or the blurred ones if the run screens. It
 * holds its pictures, has no script, and is written as they are made. They shrink as the files get more, and only the
 * first group of them starts open.
 */
final class Gallery {
  private static final String MARK = "<!-- Motion Deblur gallery -->";
  private static final int GROUP = 100;
  private static final int LARGEST_SIDE = 384;
  private static final int SMALLEST_SIDE = 128;
  /** The pixels of all the pictures from before. Each takes about a byte in the page, with its counterpart. */
  private static final double PIXELS = 4e7;
  /** A file that is called sharp may have been missed, so it comes before those that were restored. */
  private static final List<Status> ORDER = Arrays.asList(Status.FAILED, Status.UNRELIABLE, Status.SHARP, Status.OK);
  private static final Comparator<ReportRow> BY_DOUBT = Comparator.comparing(
      (ReportRow row) -> ORDER.indexOf(row.status())).thenComparing(
          row -> row.status() == Status.SHARP ? "" : row.get(Column.CONFIDENCE));

  private final Path file;
  private final BatchPlan plan;
  private final boolean screens;
  /** Of the rows of a file, and of the files. */
  private final Comparator<ReportRow> order;

  /** Refuses at once if another kind of file has its name. */
  Gallery(Path file, BatchPlan plan) {
    this.file = file;
    this.plan = plan;
    screens = plan.settings.get(BatchParameters.ESTIMATE_ONLY);
    order = screens ? Comparator.<ReportRow, Diagnosis>comparing(Diagnosis::of)
        .thenComparing(row -> row.get(Column.CONFIDENCE), Comparator.reverseOrder()) : BY_DOUBT;
    plan.requireReplaceable(file);
    if (!plan.overwrites() && Files.exists(file, LinkOption.NOFOLLOW_LINKS) && !isGallery(file)) {
      throw new DeblurException(file + " exists, and is not a gallery. Move it away, or replace it with "
          + BatchParameters.OVERWRITE + ".");
    }
  }

  static boolean isGallery(Path file) {
    byte[] start = new byte[2 * MARK.length()];
    try (InputStream stream = Files.newInputStream(file)) {
      return new String(start, 0, Math.max(0, stream.read(start)), StandardCharsets.ISO_8859_1).contains(MARK);
    } catch (IOException e) {
      return false;
    }
  }

  /** Takes the rows of all the inputs. A cancelled call leaves any earlier page as it was. */
  void write(List<Input> inputs, List<ReportRow> rows, Monitor monitor) {
    Map<String, List<ReportRow>> byName = rows.stream().collect(Collectors.groupingBy(row -> row.get(Column.FILE)));
    List<Item> items = inputs.stream()
        .map(input -> new Item(input, ReportRow.ofKernels(byName.get(input.name))))
        .sorted(Comparator.comparing(item -> item.shown, order)).collect(Collectors.toList());
    int side = (int) Math.max(SMALLEST_SIDE, Math.min(LARGEST_SIDE, Math.sqrt(PIXELS / Math.max(1, items.size()))));
    try (PendingFile pending = new PendingFile(file);
        Scanner head = new Scanner(Gallery.class.getResourceAsStream("gallery.html"), StandardCharsets.UTF_8.name())) {
      Writer page = new BufferedWriter(new OutputStreamWriter(pending.streamFrom(0), StandardCharsets.UTF_8));
      page.write(head.useDelimiter("\\A").next() + "<p>" + tally(items) + ". The " + (screens ? "blurred"
          : "most doubtful") + " come first. The pictures are crops, with one display range for before and after.</p>\n"
          + filter(items));
      for (int i = 0; i < items.size(); i++) {
        if (monitor.isCancelled()) {
          throw new CancellationException();
        }
        monitor.progress("Writing " + file.getFileName(), 1);
        if (i % GROUP == 0) {
          List<Item> group = items.subList(i, Math.min(items.size(), i + GROUP));
          page.write((i == 0 ? "" : "</details>\n") + "<details data-reasons=\"" + reasonsOf(group) + "\""
              + (i == 0 ? " open" : "") + "><summary>" + (i + 1) + " to " + (i + group.size()) + ": " + tally(group)
              + "</summary>\n");
        }
        page.write(article(items.get(i), side));
      }
      page.write((items.isEmpty() ? "" : "</details>\n") + "</html>\n");
      page.flush();
      PendingFile.commit(Collections.singleton(pending));
    } catch (IOException e) {
      throw Failures.unwritable(file, e);
    }
  }

  /** A button for each reason, with the style rule by which it hides the files that lack it. */
  private static String filter(List<Item> items) {
    StringBuilder buttons = new StringBuilder("Reason: " + button("all", items.size(), " checked"));
    StringBuilder rules = new StringBuilder("<style>\n");
    for (Reason reason : Reason.values()) {
      long count = items.stream().filter(item -> item.has(reason)).count();
      if (count > 0) {
        buttons.append(button(reason.toString(), count, ""));
        String others = "[data-reasons]:not([data-reasons~=" + reason + "])";
        rules.append("#" + reason + ":checked ~ " + others + ", #" + reason + ":checked ~ * " + others
            + " { display: none; }\n");
      }
    }
    return rules + "</style>\n" + buttons;
  }

  private static String button(String word, long count, String state) {
    return "<input type=\"radio\" name=\"reason\" id=\"" + word + "\"" + state + "><label for=\"" + word + "\">" + word
        + " (" + count + ")</label>\n";
  }

  private static String reasonsOf(List<Item> items) {
    return Arrays.stream(Reason.values()).filter(reason -> items.stream().anyMatch(item -> item.has(reason)))
        .map(Reason::toString).collect(Collectors.joining(" "));
  }

  private String article(Item item, int side) {
    ReportRow row = item.shown;
    String place = Stream.of(Column.CHANNEL, Column.SLICE, Column.FRAME).filter(column -> !row.get(column).isEmpty())
        .map(column -> " " + column + " " + row.get(column)).collect(Collectors.joining(","));
    String facts = (row.get(Column.REASON).isEmpty() ? "" : " (" + row.get(Column.REASON)
        + (Boolean.parseBoolean(row.get(Column.CHANGED)) ? ", changed)" : ", unchanged)"))
        + (row.status() == Status.FAILED || row.get(Column.BLUR_LENGTH).equals("0.00") ? ""
        : ", a blur of " + row.get(Column.BLUR_LENGTH) + " px at " + row.get(Column.BLUR_ANGLE)
            + " degrees" + (row.get(Column.REGION).isEmpty() ? "" : " in the largest region")
            + ", confidence " + row.get(Column.CONFIDENCE)) + ". "
        + (item.rows.size() > 1 ? (screens ? "One" : "The most doubtful") + " of " + item.rows.size() + " kernels, at"
            + place + ". " : "");
    return "<article class=\"" + row.status() + "\" data-reasons=\"" + reasonsOf(Collections.singletonList(item))
        + "\"><h2>" + escaped(item.input.name) + "</h2>\n<p><b>" + (screens ? Diagnosis.of(row) : row.status())
        + "</b>" + escaped(facts + row.get(Column.MESSAGE)) + "</p>\n"
        + (row.status() == Status.FAILED ? "" : pictures(item, side)) + "</article>\n";
  }

  private String pictures(Item item, int side) {
    try {
      Thumbnails pictures = new Thumbnails(item.input, plan.targets(item.input), item.shown,
          item.rows.indexOf(item.shown), side);
      StringBuilder figures = new StringBuilder();
      for (Map.Entry<String, BufferedImage> crop : pictures.crops.entrySet()) {
        String where = figures.length() > 0 ? "" : ", at " + pictures.area.x + "," + pictures.area.y
            + (pictures.reduction > 1 ? ", 1:" + pictures.reduction : "");
        figures.append(figure("crop", crop.getKey(), where, DataUris.jpeg(crop.getValue())));
      }
      return figures + figure("kernel", "Kernel", ", " + pictures.kernel.getWidth() + " px",
          DataUris.png(pictures.kernel))
          + (pictures.motion.isPresent() ? figure("motion", "Motion", "", DataUris.jpeg(pictures.motion.get())) : "");
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      // The results stand, and so does the rest of the page.
      return "<p>No pictures: " + escaped(Objects.toString(e.getMessage(), e.toString())) + "</p>\n";
    }
  }

  private static String figure(String style, String caption, String detail, String source) {
    return "<figure class=\"" + style + "\"><img loading=\"lazy\" alt=\"" + caption + "\" src=\"" + source
        + "\"><figcaption>" + caption + detail + "</figcaption></figure>\n";
  }

  private String tally(List<Item> items) {
    return items.isEmpty() ? "No files"
        : screens ? Diagnosis.tally(items.stream().map(item -> item.shown).collect(Collectors.toList()))
        : ReportRow.tally(items.stream().map(item -> item.shown.status()));
  }

  private static String escaped(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;").replaceAll("\\p{Cc}", "?");
  }

  /** An input with its rows, and the one that its status comes from. */
  private final class Item {
    private final Input input;
    private final List<ReportRow> rows;
    private final ReportRow shown;

    Item(Input input, List<ReportRow> rows) {
      this.input = input;
      this.rows = rows;
      shown = Collections.min(rows, screens ? order
          : Comparator.comparing(ReportRow::status, KernelResult.BY_CONCERN.reversed()).thenComparing(order));
    }

    boolean has(Reason reason) {
      return rows.stream().anyMatch(row -> row.get(Column.REASON).equals(reason.toString()));
    }
  }
}
