/** Generates cases with ground truth, and fits functions to them. {@code search.JudgeFitting} runs it. */
package motiondeblur.tuning;
