/** <b>Internal: may change in any release.</b> Kernels, the motions that draw them, and the blurs that they make. */
package motiondeblur.numeric.kernel;
