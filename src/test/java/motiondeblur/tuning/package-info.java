/** Generates cases with ground truth, and fits functions to them. {@code ModelFitting} runs it. */
package motiondeblur.tuning;
