/** <b>Internal.</b> Two small networks that see where an image is blurred and how, and where a kernel would help. */
package motiondeblur.search.map;
