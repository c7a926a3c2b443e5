package motiondeblur.format.tiff;

/** Writes a TIFF whose planes go to the disk as they come. */
public interface PlaneWriter {

  /** Writes the next plane, from ImageJ's kind of array. */
  void append(Object pixels);

  /** Completes the file with its final Info: lines of {@code key = value} on what made it, and then any text. */
  void finish(String provenance, String inputInfo);
}
