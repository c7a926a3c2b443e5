/** <b>Internal.</b> What a stack job is asked to do, and its record in a result. */
package motiondeblur.imagej.settings;
