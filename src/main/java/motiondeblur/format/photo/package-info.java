/**
 * The JPEG and PNG readers. Internal.
 */
package motiondeblur.format.photo;
