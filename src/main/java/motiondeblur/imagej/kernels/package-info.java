/** <b>Internal.</b> Kernels as ImageJ images. */
package motiondeblur.imagej.kernels;
