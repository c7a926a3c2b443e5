/**
 * <b>Internal: may change in any release.</b> What the pixels say before any kernel is known: their contrast, noise
 * and clipping. The search and the restoration both read an image through here.
 */
package motiondeblur.scene;
