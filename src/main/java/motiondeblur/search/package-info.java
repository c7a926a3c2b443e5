/**
 * <b>Internal: may change in any release.</b> Which blur is it? Chooses the region and the window, has the solver find
 * candidates, picks one and gives the verdict. Start at {@link motiondeblur.search.BlurSearch}.
 */
package motiondeblur.search;
