/** <b>Internal.</b> Patterns that a sensor lays over the whole scene. */
package motiondeblur.scene.sensor;
