/**
 * <b>Internal: may change in any release.</b> Which blur is it? Start at {@link motiondeblur.search.BlurFinder#find}.
 * Searches return facts, {@link motiondeblur.search.RetryPolicy} chooses what to try next, and
 * {@link motiondeblur.search.Verdict#of} alone makes a verdict.
 */
package motiondeblur.search;
