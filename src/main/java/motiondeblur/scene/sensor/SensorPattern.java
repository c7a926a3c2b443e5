package motiondeblur.scene.sensor;

import java.awt.Rectangle;
import java.util.function.Consumer;
import motiondeblur.numeric.Plane;

/** A pattern that the sensor lays over the whole scene. */
interface SensorPattern {

  /** Takes it out of a plane that shows an area, and returns what puts it into another such plane. Both in place. */
  Consumer<Plane> takeOut(Plane plane, Rectangle area);
}
