package motiondeblur.api;

/** A bad parameter or an unusable image: the {@link Status#FAILED} verdict. The message is written for the user. */
public class DeblurException extends RuntimeException {

  private static final long serialVersionUID = 1L;

  public DeblurException(String message) {
    super(message);
  }

  public DeblurException(String message, Throwable cause) {
    super(message, cause);
  }
}
