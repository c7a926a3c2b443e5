package motiondeblur.format.tiff;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import motiondeblur.api.DeblurException;
import motiondeblur.format.image.Colours;
import motiondeblur.format.image.Metadata;

/** Python's tifffile, whose description gives the shape of the saved array, and perhaps a letter for each axis. */
final class TifffileDialect implements Dialect {

  private static final Pattern SHAPE = Pattern.compile("(?:^shape=\\(|\"shape\": *\\[)([\\d, ]{1,200})[])]");
  private static final Pattern AXES = Pattern.compile("\"axes\": *\"([A-Za-z]*)\"");
  private static final Pattern ONE_DIRECTORY = Pattern.compile("\"truncated\": *true");

  private final TiffPage first;
  /** The array's sizes other than 1, slowest first. */
  private final List<Double> sizes = new ArrayList<>();
  /** Their letters, or nothing. */
  private final StringBuilder letters = new StringBuilder();
  /** How many of the axes run across pages; negative if the array does not end in the page's own shape. */
  private final int outerAxes;

  private TifffileDialect(TiffPage first, String[] shape, String axes) {
    this.first = first;
    for (int i = 0; i < shape.length; i++) {
      if (Double.parseDouble(shape[i]) != 1) {
        sizes.add(Double.parseDouble(shape[i]));
        letters.append(axes.length() == shape.length ? axes.substring(i, i + 1) : "");
      }
    }
    List<Double> page = (first.hasSamplePlanes() ? DoubleStream.of(first.samples, first.height, first.width)
        : DoubleStream.of(first.height, first.width, first.samples)).filter(size -> size != 1).boxed()
        .collect(Collectors.toList());
    int outer = sizes.size() - page.size();
    outerAxes = outer >= 0 && sizes.subList(outer, sizes.size()).equals(page) ? outer : -1;
  }

  /** Empty also if another program has cropped the pages and kept their description. */
  static Optional<Dialect> of(TiffPage first) {
    String text = topLevel(first.tags);
    Matcher shape = SHAPE.matcher(text);
    Matcher axes = AXES.matcher(text);
    if (!shape.find()) {
      return Optional.empty();
    }
    TifffileDialect dialect = new TifffileDialect(first, Pattern.compile("[, ]+").splitAsStream(shape.group(1))
        .filter(size -> !size.isEmpty()).toArray(String[]::new),
        axes.find() ? axes.group(1).toUpperCase(Locale.ROOT) : "");
    return dialect.outerAxes < 0 ? Optional.empty() : Optional.of(dialect);
  }

  /** Whether the directory stands for a whole array, whose other pages follow its pixels. */
  static boolean standsForStack(TiffTags tags) {
    return ONE_DIRECTORY.matcher(topLevel(tags)).find();
  }

  /** Unless told otherwise, tifffile stores any three or four planes as red, green, blue and alpha. */
  @Override
  public boolean splitsSamples() {
    return first.hasSamplePlanes() && letters.length() > 0 && letters.charAt(outerAxes) != 'S'
        && (letters.charAt(outerAxes) != 'C' || first.hasAlpha());
  }

  /** A page that was copied out of its stack keeps the description, but has no room for the others. */
  @Override
  public long pages(int listed) {
    double announced = announcedPages();
    return listed == 1 && (standsForStack(first.tags) || first.startsRunOf(announced))
        ? Math.max((long) announced, 1) : listed;
  }

  @Override
  public boolean paletteIsLut() {
    return false;
  }

  @Override
  public IntUnaryOperator describe(Metadata metadata, Colours colours) {
    int count = outerAxes + (splitsSamples() ? 1 : 0);
    if (letters.length() == 0 || count == 0) {
      return count > 0 && announcedPages() > PageAxes.pagesOf(metadata, colours) ? PageAxes.misfit(metadata)
          : IntUnaryOperator.identity();
    }
    String named = letters.substring(0, count);
    if (named.matches(".*[XY].*")) {
      throw new DeblurException("The array was saved with the axes " + letters + ", so the TIFF's pages are not its "
          + "images. Save it with Y and X last.");
    }
    PageAxes axes = new PageAxes();
    for (int i = count - 1; i >= 0; i--) {
      char letter = named.charAt(i);
      // Wavelengths and samples are channels; any other axis takes the place of slices or frames.
      char axis = PageAxes.AXES.indexOf(letter) >= 0 ? letter : letter == 'E' || letter == 'S' ? 'C'
          : named.contains("Z") ? 'T' : 'Z';
      named += axis;
      axes.then(axis, sizes.get(i));
    }
    return axes.applyTo(metadata, colours);
  }

  private double announcedPages() {
    return sizes.subList(0, outerAxes).stream().reduce(1.0, (a, b) -> a * b);
  }

  /** The description without the objects nested in it, where a user's own metadata may repeat tifffile's keys. */
  private static String topLevel(TiffTags tags) {
    String json = tags.descriptions().filter(text -> text.startsWith("shape=") || text.startsWith("{")
        && text.contains("\"shape\":")).reduce((own, tifffiles) -> tifffiles).orElse("");
    StringBuilder kept = new StringBuilder();
    int depth = 0;
    boolean quoted = false;
    for (int i = 0; i < json.length(); i++) {
      char c = json.charAt(i);
      if (c == '\\') {
        i++;
      } else {
        quoted ^= c == '"';
        depth += quoted ? 0 : c == '{' ? 1 : c == '}' ? -1 : 0;
        kept.append(depth <= 1 ? c : ' ');
      }
    }
    return kept.toString();
  }
}
