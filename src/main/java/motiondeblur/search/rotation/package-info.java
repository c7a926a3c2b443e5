/** <b>Internal.</b> Whether the blur changes across the image, as under a rotation. */
package motiondeblur.search.rotation;
