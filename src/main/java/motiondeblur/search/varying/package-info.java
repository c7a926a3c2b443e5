/** <b>Internal.</b> Sets the uniform kernel against the motions that change across the image. */
package motiondeblur.search.varying;
