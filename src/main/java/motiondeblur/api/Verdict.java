package motiondeblur.api;

/** A status with its explanation. */
final class Verdict {

  final Status status;
  final String message;

  Verdict(Status status, String message) {
    this.status = status;
    this.message = message;
  }
}
