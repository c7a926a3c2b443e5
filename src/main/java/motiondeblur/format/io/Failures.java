package motiondeblur.format.io;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import motiondeblur.api.DeblurException;

/** Puts exceptions into words for a user. */
public final class Failures {

  private Failures() {
  }

  public static DeblurException truncated() {
    return new DeblurException("The file is truncated: it ends before its image does.");
  }

  public static DeblurException damaged(String detail) {
    return new DeblurException("The file is damaged: " + detail + ".");
  }

  /** Explains a decoder's exception. Decoders meet damage with unchecked exceptions too. */
  public static DeblurException unreadable(Exception e) {
    for (Throwable cause = e; cause != null; cause = cause.getCause()) {
      if (cause instanceof DeblurException) {
        return (DeblurException) cause;
      }
      if (cause instanceof EOFException) {
        return truncated();
      }
      if (cause instanceof OutOfMemoryError) {
        throw (OutOfMemoryError) cause;
      }
    }
    String verdict = e instanceof FileSystemException ? "cannot be read" : "is damaged or of an unsupported kind";
    return new DeblurException("The file " + verdict + ": " + reason(e) + ".", e);
  }

  public static DeblurException unwritable(Object file, IOException e) {
    return new DeblurException("Cannot write " + file + ": " + reason(e) + ".", e);
  }

  /** The cause as a phrase. Java names only the path for the commonest ones. */
  public static String reason(Throwable e) {
    if (e instanceof UncheckedIOException) {
      return reason(e.getCause());
    }
    if (e instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (e instanceof FileAlreadyExistsException) {
      return "a file is in the way";
    }
    String text = e instanceof FileSystemException ? ((FileSystemException) e).getReason() : e.getMessage();
    return text == null ? e.getClass().getSimpleName() : text.replaceFirst("[.!\\s]+$", "");
  }
}
