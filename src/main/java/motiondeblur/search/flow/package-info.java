/** <b>Internal.</b> Finds a straight, steady motion whose length and direction change smoothly across the image. */
package motiondeblur.search.flow;
