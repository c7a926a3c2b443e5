package motiondeblur.search.model;

import java.util.Collections;
import java.util.List;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.kernel.Kernels;
import motiondeblur.search.evidence.SpectrumFit;
import motiondeblur.search.trail.LightTrails;
import motiondeblur.search.trail.PathFit;
import motiondeblur.search.trail.PixelFit;
import motiondeblur.solver.ScaleResult;

/** One account of an image: a kernel, where it came from, and the fit of the spectrum under it. */
public final class Candidate {

  /** From the simplest up. */
  public enum Kind {
    /** No blur. */
    STILL,
    /** A lens out of focus, which is no motion. */
    ROUND,
    /** A softness that is longer along one axis, as under astigmatism. Unlike a motion, it leaves no ripples. */
    OVAL,
    /** A straight motion at an even speed. */
    DRIFT,
    /** A jump between two places, or a vibration between them. */
    JOLT,
    /** The shape of {@link LightTrails}, as it is or after a {@link PixelFit}. It shows which way round it is. */
    LIGHTS,
    /** The same, measured down to its faint tail on lights that are not clipped. */
    BEADS,
    /** The kernel that leads from other frames to this one. */
    PROPOSED,
    /** The solver's kernel after a {@link PathFit}. */
    PATH,
    /** The solver's kernel after a {@link PixelFit}, or as it is for the paper's preset. */
    TRAIL;

    public boolean isDrawnByLights() {
      return this == LIGHTS || this == BEADS;
    }

    public boolean moves() {
      return compareTo(DRIFT) >= 0;
    }
  }

  public final Kind kind;
  public final Plane kernel;
  public final SpectrumFit fit;
  /** The solver's way to it; empty for the simple kinds. */
  public final List<ScaleResult> scales;

  public Candidate(Kind kind, Plane kernel, SpectrumFit fit) {
    this(kind, kernel, fit, Collections.emptyList());
  }

  public Candidate(Kind kind, Plane kernel, SpectrumFit fit, List<ScaleResult> scales) {
    this.kind = kind;
    this.kernel = kernel;
    this.fit = fit;
    this.scales = scales;
  }

  /** The spectrum's fit is the same. */
  Candidate flipped() {
    return new Candidate(kind, Kernels.flipped(kernel), fit, scales);
  }
}
