/** <b>Internal.</b> Reads, views and draws the planes of an ImagePlus. */
package motiondeblur.imagej.planes;
