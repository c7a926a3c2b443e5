/**
 * <b>Internal: may change in any release.</b> Compares the frames of a recording: whether they show the same scene,
 * which is sharper, and what kernel leads from one to another.
 */
package motiondeblur.search.timelapse;
