package motiondeblur.api;

/** The paper's three priors. {@link #toString()} is the number of the equation. */
public enum Regulariser {
  /** Equation (7): l0 and l2 on both the image and the kernel. */
  BI_L0_L2("7"),
  /** Equation (8): as (7) without the l2 term on the image. */
  L0_IMAGE_L0_L2_KERNEL("8"),
  /** Equation (9): as (8) without the l0 term on the kernel. */
  L0_IMAGE_L2_KERNEL("9");

  private final String equation;

  Regulariser(String equation) {
    this.equation = equation;
  }

  @Override
  public String toString() {
    return equation;
  }
}
