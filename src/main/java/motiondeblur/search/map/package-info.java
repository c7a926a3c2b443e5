/** <b>Internal.</b> A small network that sees where an image is blurred, which way and how far. */
package motiondeblur.search.map;
