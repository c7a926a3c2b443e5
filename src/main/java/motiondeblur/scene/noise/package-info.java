/** <b>Internal.</b> Measures noise, grain and JPEG's error. */
package motiondeblur.scene.noise;
