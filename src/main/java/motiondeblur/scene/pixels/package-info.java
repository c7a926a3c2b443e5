/** <b>Internal.</b> Reads planes of any size in parts. */
package motiondeblur.scene.pixels;
