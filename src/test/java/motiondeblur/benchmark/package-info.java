/** Programs that measure quality and speed. They are not tests; docs/results.md says how to run them. */
package motiondeblur.benchmark;
