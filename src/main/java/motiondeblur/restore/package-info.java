/**
 * <b>Internal: may change in any release.</b> The final deconvolution with a known kernel, a tile at a time. Start at
 * {@link motiondeblur.restore.Restoration}.
 */
package motiondeblur.restore;
