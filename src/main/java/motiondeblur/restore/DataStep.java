package motiondeblur.restore;

import motiondeblur.numeric.Plane;
import motiondeblur.numeric.kernel.Convolution;

/** The data's half of a step of the {@link Deconvolution}: the image that balances the data with the prior. */
interface DataStep {

  /** The blur that it undoes. */
  Convolution convolution();

  /** Begins a tile, with a first guess of each channel, which is kept. The prior then pulls towards flatness. */
  void start(Plane[] guesses);

  /** Takes new data for a channel. The plane is its own until it is given back to {@link #solve}. */
  void observe(int channel, Plane data);

  /** Takes the prior's new pull on a channel, likewise. */
  void pull(int channel, Plane pull);

  /**
   * Balances the last data with the last pull, and fills the planes that are not null.
   *
   * @param weight that of the prior beside the data
   * @param doubt how wrong the kernel is taken to be; see {@link Misfit#caution}
   */
  void solve(int channel, float weight, float doubt, Plane image, Plane prediction);
}
