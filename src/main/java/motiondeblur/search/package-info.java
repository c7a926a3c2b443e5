/**
 * <b>Internal: may change in any release.</b> Which blur is it? Explanations compete on the evidence of one
 * region, and fitted functions rank them and give the verdict. Start at {@link motiondeblur.search.BlurSearch}.
 */
package motiondeblur.search;
