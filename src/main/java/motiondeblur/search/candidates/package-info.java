/** <b>Internal.</b> Proposes kernels for one region, and ranks them. */
package motiondeblur.search.candidates;
