/**
 * Blind motion deblurring on ImgLib2 images. Start at {@link motiondeblur.api.MotionDeblur}, which has the two
 * operations, estimate and restore. {@link motiondeblur.api.Settings} holds values for the
 * {@link motiondeblur.api.Parameters}. Everything public here is stable, and immutable unless it says otherwise.
 */
package motiondeblur.api;
