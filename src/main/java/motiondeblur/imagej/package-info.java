/**
 * ImagePlus to ImgLib2 and back. {@link motiondeblur.imagej.StackJob} walks a hyperstack one position at a time and
 * streams its results to a {@link motiondeblur.imagej.StackSink}; Fiji and the folder runner share it. Nothing here
 * touches a window. Internal: its classes are public only for the layers above.
 */
package motiondeblur.imagej;
