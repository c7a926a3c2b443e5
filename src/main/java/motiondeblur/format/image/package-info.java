/**
 * What every reader gives: an {@link motiondeblur.format.image.ImageFile} with its pixel format and metadata, and the
 * conversion of decoded samples to ImageJ's planes. Internal.
 */
package motiondeblur.format.image;
