package motiondeblur.scene.pixels;

/** The pixels cannot be worked with. The message is written for the user. */
public final class UnusableImageException extends RuntimeException {

  private static final long serialVersionUID = 1L;

  public UnusableImageException(String message) {
    super(message);
  }
}
