/** Seeded scenes, kernels and measures that the tests and benchmarks share. */
package motiondeblur.testing;
