package motiondeblur.search.timelapse;

import java.util.Optional;
import motiondeblur.numeric.Plane;
import motiondeblur.scene.Gamma;

/** What a search of one frame of a recording came to, without the frame's pixels. */
public final class SearchedFrame {

  /** What a verdict means for other frames: its kernel can undo the frame; it moved; it may be still; it is. */
  public enum State { SOLVED, MOVED, OPEN, SHARP }

  public final State state;
  public final Plane kernel;
  /** Whether other frames had a part in it. */
  public final boolean compared;
  /** If the frame may serve as a still one: that of the frame which was found sharp by itself. */
  public final Optional<FrameSignature> origin;
  final double confidence;
  final Gamma gamma;

  public SearchedFrame(State state, Plane kernel, double confidence, Gamma gamma, boolean compared,
      Optional<FrameSignature> origin) {
    this.state = state;
    this.kernel = kernel;
    this.confidence = confidence;
    this.gamma = gamma;
    this.compared = compared;
    this.origin = origin;
  }
}
