package motiondeblur.format.photo;

import ij.ImageStack;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import motiondeblur.format.ImageFormat;
import motiondeblur.format.PagedStack;
import motiondeblur.format.image.ImageFile;
import motiondeblur.format.io.PendingFile;

/** A JPEG or PNG that the product has read and written again. */
final class Rewritten {

  static final String INFO = "MotionDeblur.version = 9\n";

  final Path result;
  final List<String> remarks;

  /** Writes the pixels that were read as if they had been restored. */
  Rewritten(Path folder, byte[] input, boolean unchanged) throws IOException {
    result = folder.resolve("result");
    try (ImageFile file = ImageFormat.open(Files.write(folder.resolve("input"), input));
        PendingFile target = new PendingFile(result)) {
      ImageStack stack = PagedStack.imageOf(file).getStack();
      remarks = ((PhotoFile) file).writeRestored(IntStream.rangeClosed(1, stack.size()).mapToObj(stack::getProcessor)
          .collect(Collectors.toList()), unchanged, INFO, target);
      PendingFile.commit(Collections.singleton(target));
    }
  }

  String bytes() throws IOException {
    return Bytes.latin1(Files.readAllBytes(result));
  }
}
