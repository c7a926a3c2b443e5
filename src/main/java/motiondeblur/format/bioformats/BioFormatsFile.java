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
  private final List<Boolean> thumbnails = new ArrayList<>();
  private final Set<Path> companions = new TreeSet<>();

  public BioFormatsFile(Path path) {
    this.path = path.toAbsolutePath().normalize();
    Reflected reader = newReader();
    try {
      reader.call("setId", this.path.toString());
      for (String used : (String[]) reader.call("getUsedFiles")) {
        companions.add(Paths.get(used).toAbsolutePath().normalize());
      }
      companions.remove(this.path);
      for (int series = 0; series < reader.integer("getSeriesCount"); series++) {
        reader.call("setSeries", series);
        thumbnails.add(reader.is("isThumbnailSeries"));
      }
    } finally {
      reader.call("close");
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
    try {
      reader.call("setMetadataStore", store);
      reader.call("setId", path.toString());
      reader.call("setSeries", series - 1);
      return new SeriesReader(reader, new SeriesMetadata(store, series - 1));
    } catch (RuntimeException | OutOfMemoryError e) {
      reader.call("close");
      throw e;
    }
  }

  private static Reflected newReader() {
    Reflected reader = Reflected.type(READER).create();
    reader.call("setFlattenedResolutions", false);
    return reader;
  }
}
