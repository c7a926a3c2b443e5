/**
 * <b>Internal: may change in any release.</b> Float planes, padding, resampling, statistics and threads.
 *
 * <p>Planes and spectra are arrays of rows, and hot loops run over whole rows with the same index in every array.
 * That is the form which the JIT turns into SIMD code without any flag.
 */
package motiondeblur.numeric;
