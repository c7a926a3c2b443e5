package motiondeblur.format;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import motiondeblur.api.DeblurException;
import motiondeblur.format.bioformats.BioFormatsFile;
import motiondeblur.format.bioformats.CziSet;

/** Says which files of a folder are images, and why some of those are not read. */
public final class FileTypes {

  /** Of a dataset with several files, only the one that stands for it. */
  private static final String BIO_FORMATS = "czi|nd2|lif|lof|oib|oif|oir|vsi|ims|zvi|dv|r3d|ics|sld|dm3|dm4|mrc|nrrd"
      + "|nii|svs|ndpi|scn|qptiff|jp2";
  private static final String SENSOR_DATA = "dng|cr2|cr3|crw|nef|nrw|arw|orf|raf|rw2|pef|srw";
  private static final String VIDEO = "avi|mov|mp4|m4v|mkv|webm|wmv|mpg|mpeg|ser";
  private static final String PACKED = "(?:tiff?|fits?|fts|nii|dcm)\\.(?:gz|bz2|fz|zip)";
  private static final String OTHER_IMAGES = "heic|heif|avif|webp|jxl|j2k|jpx|psd|xcf|exr|hdr|tga|pcx|pict?|pam|pfm"
      + "|raw|xisf|mrxs|vms|bif|lei|nd|xlef|obf|msr|sif|spe|sdt|flex|ipl|emd|mha|mhd";

  private FileTypes() {
  }

  /** Whether a folder run reads this file. Scanners give DICOM files any name, so those are known by content. */
  public static boolean isRead(Path file) {
    return ImageFormat.hasImageExtension(file) || goesToBioFormats(file)
        || !reasonByName(file).isPresent() && !file.endsWith("DICOMDIR") && ImageFormat.hasDicomMark(file);
  }

  public static boolean goesToBioFormats(Path file) {
    return endsIn(file, BIO_FORMATS) && BioFormatsFile.isInstalled();
  }

  /** For a folder that holds an image in pieces and is not searched: the reason as a sentence. */
  public static Optional<String> whyNotSearched(Path folder) {
    return Optional.of("It is an OME-Zarr folder, which is not read. Export each of its images as one OME-TIFF, or "
        + "pass its arrays from Python as docs/python.md shows.").filter(any -> Stream.of(".zgroup", ".zarray",
            "zarr.json").anyMatch(name -> Files.isRegularFile(folder.resolve(name))));
  }

  /** Whether a subfolder is the system's own, or holds the planes of the Olympus file beside it. */
  public static boolean isInternal(Path folder) {
    return folder.getFileName().toString().matches("(?is)\\$RECYCLE\\.BIN|RECYCLER|System Volume Information"
        + "|__MACOSX|.*\\.oif\\.files");
  }

  /** The file that holds this one's image too, if it is only a later part of that. */
  public static Optional<Path> wholeOf(Path file) {
    return CziSet.firstOf(file);
  }

  /** For a file that is not read: the reason as a sentence, or empty if it is no image. */
  public static Optional<String> whyNotRead(Path file) {
    Optional<String> reason = reasonByName(file);
    try {
      return reason.isPresent() ? reason : ImageFormat.of(file).filter(format -> format != ImageFormat.DICOM)
          .map(format -> "It holds a " + format + " image, but is not named like one. Rename it, or give it by name.");
    } catch (IOException | DeblurException e) {
      return Optional.empty();
    }
  }

  static Optional<String> reasonByName(Path file) {
    if (endsIn(file, BIO_FORMATS)) {
      return Optional.of("This format needs Bio-Formats, which is not installed here. Use Deblur Motion Folder in "
          + "Fiji, or save it as TIFF.");
    }
    if (endsIn(file, SENSOR_DATA)) {
      return Optional.of("It is raw sensor data. Develop it into a TIFF first.");
    }
    if (endsIn(file, VIDEO)) {
      return Optional.of("It is a video. Save its frames as a TIFF stack.");
    }
    if (endsIn(file, PACKED)) {
      return Optional.of("It is packed. Unpack it first.");
    }
    return endsIn(file, OTHER_IMAGES) ? Optional.of("This format is not read. Save it as TIFF.") : Optional.empty();
  }

  /** The extensions are a regular expression in lower case. */
  public static boolean endsIn(Path file, String extensions) {
    return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT).matches("(?s).*\\.(?:" + extensions + ")");
  }
}
