package motiondeblur.imagej.planes;

import ij.ImageStack;
import ij.VirtualStack;
import ij.io.FileInfo;
import ij.plugin.FileInfoVirtualStack;
import ij.plugin.ListVirtualStack;
import ij.process.ImageProcessor;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Field;
import motiondeblur.api.DeblurException;

/**
 * Reads a plane of any stack, or fails. ImageJ's own virtual stacks make up a black or white plane when their file
 * cannot be read, and fill a short one with zeros. Pixels cannot tell those from real ones, so the file is checked.
 */
public final class StackPlanes {

  private StackPlanes() {
  }

  /** The index counts from 1. */
  public static ImageProcessor read(ImageStack stack, int index) {
    try {
      ImageProcessor plane = checkedPlane(stack, index);
      if (plane == null) {
        throw new IOException("ImageJ gives no pixels for it");
      }
      return plane;
    } catch (IOException e) {
      throw new DeblurException("Plane " + index + " cannot be read: " + e.getMessage() + ".", e);
    }
  }

  /** A subclass may get its planes from anywhere, so only ImageJ's own classes are looked into. */
  private static ImageProcessor checkedPlane(ImageStack stack, int index) throws IOException {
    if (stack.getClass() == FileInfoVirtualStack.class) {
      FileInfo stored = privateField(stack, "info", FileInfo[].class)[((VirtualStack) stack).translate(index) - 1];
      StoredPlane.requireWhole(stored);
      ImageProcessor plane = stack.getProcessor(index);
      // Only a plane that was read is given its number.
      return plane == null || plane.getSliceNumber() == 0 ? null : plane;
    }
    if (stack.getClass() == ListVirtualStack.class) {
      SliceFile.requireWhole(privateField(stack, "list", String[].class)[index - 1]);
    } else if (stack.getClass() == VirtualStack.class && ((VirtualStack) stack).getDirectory() != null) {
      VirtualStack files = (VirtualStack) stack;
      SliceFile.requireWhole(new File(files.getDirectory(), files.getFileName(files.translate(index))).getPath());
    }
    return stack.getProcessor(index);
  }

  /** These stacks have no method that says where a plane is stored. */
  private static <T> T privateField(ImageStack stack, String name, Class<T> type) throws IOException {
    try {
      Field field = stack.getClass().getDeclaredField(name);
      field.setAccessible(true);
      return type.cast(field.get(stack));
    } catch (ReflectiveOperationException | ClassCastException e) {
      throw new IOException("this ImageJ's virtual stacks cannot be checked. Open the image as an ordinary stack", e);
    }
  }
}
