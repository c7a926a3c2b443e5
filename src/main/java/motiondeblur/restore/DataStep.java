package motiondeblur.restore;

import motiondeblur.numeric.Plane;

/** The data's half of a step of the {@link Deconvolution}: the image that balances the data with the prior. */
interface DataStep {

  /** Begins a tile, with a first guess of each channel, which is kept. */
  default void start(Plane[] guesses) {
  }

  /**
   * Replaces the prior's pull by the image that balances it with the data, and the data by their prediction.
   *
   * @param pull the weight of the prior beside the data
   * @param doubt how wrong the kernel is taken to be; see {@link Misfit#caution}
   */
  void solve(int channel, Plane image, Plane observed, float pull, float doubt);
}
