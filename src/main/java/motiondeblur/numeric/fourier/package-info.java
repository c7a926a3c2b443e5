/** <b>Internal: may change in any release.</b> Fourier transforms, and the periodic grid that they work on. */
package motiondeblur.numeric.fourier;
