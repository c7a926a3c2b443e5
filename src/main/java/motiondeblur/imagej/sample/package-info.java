/** <b>Internal.</b> Draws the built-in sample. */
package motiondeblur.imagej.sample;
