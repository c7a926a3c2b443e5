/**
 * <b>Internal: may change in any release.</b> Turns the solver's kernel into a continuous trail, by moving its pixels
 * or the nodes of a path up the evidence.
 */
package motiondeblur.search.trail;
