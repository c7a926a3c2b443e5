package motiondeblur.format.bioformats;

import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import motiondeblur.format.image.ImageFile;

/**
 * What Bio-Formats finds in a file: its series, counted from 1, each of which is an image. The levels of a pyramid
 * are one series, of which the finest is read. Holds nothing open. Immutable.
 */
public final class BioFormatsFile {

  private static final String READER = "loci.formats.ImageReader";

  private final Path path;
  private final List<Path> parts;
  private final List<Boolean> thumbnails = new ArrayList<>();
  private final Set<Path> companions = new TreeSet<>();

  /** A later part of a set stands for the whole. */
  public BioFormatsFile(Path file) {
    Path given = file.toAbsolutePath().normalize();
    path = CziSet.firstOf(given).orElse(given);
    parts = CziSet.partsOf(path);
    try (CziSet files = new CziSet(path, parts)) {
      list(files.shown);
    }
  }

  public static boolean isInstalled() {
    return Reflected.find(READER).isPresent();
  }

  public int seriesCount() {
    return thumbnails.size();
  }

  /** Whether a series is only a preview of the others, or a picture of the slide's label. */
  public boolean isThumbnail(int series) {
    return thumbnails.get(series - 1) && thumbnails.contains(false);
  }

  /** The other files that hold its pixels or metadata, sorted. */
  public Set<Path> companions() {
    return Collections.unmodifiableSet(companions);
  }

  /** Each call has a reader of its own, since one is not thread-safe. */
  public ImageFile open(int series) {
    Reflected store = Reflected.type("loci.formats.MetadataTools").get("createOMEXMLMetadata")
        .orElseThrow(() -> Reflected.unusable("its OME-XML library is missing", null));
    Reflected reader = newReader();
    CziSet files = new CziSet(path, parts);
    try {
      reader.call("setMetadataStore", store);
      reader.call("setId", files.shown.toString());
      reader.call("setSeries", series - 1);
      return new SeriesReader(reader, new SeriesMetadata(store, series - 1), files);
    } catch (RuntimeException | OutOfMemoryError e) {
      SeriesReader.close(reader, files);
      throw e;
    }
  }

  private void list(Path shown) {
    Reflected reader = newReader();
    try {
      reader.call("setId", shown.toString());
      for (String used : (String[]) reader.call("getUsedFiles")) {
        companions.add(shown.equals(path) ? Paths.get(used).toAbsolutePath().normalize()
            : path.resolveSibling(Paths.get(used).getFileName()));
      }
      companions.remove(path);
      for (int series = 0; series < reader.integer("getSeriesCount"); series++) {
        reader.call("setSeries", series);
        thumbnails.add(reader.is("isThumbnailSeries"));
      }
    } finally {
      reader.call("close");
    }
  }

  private static Reflected newReader() {
    // Until some plugin has chosen a level, Bio-Formats logs every step. This leaves a chosen one as it is.
    Reflected.find("loci.common.DebugTools").ifPresent(tools -> tools.call("enableLogging", "WARN"));
    Reflected reader = Reflected.type(READER).create();
    reader.call("setFlattenedResolutions", false);
    return reader;
  }
}
