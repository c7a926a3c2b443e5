package motiondeblur.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import motiondeblur.api.MotionDeblur;
import motiondeblur.api.Parameters;
import motiondeblur.api.Settings;
import motiondeblur.testing.Images;
import net.imglib2.img.Img;
import net.imglib2.type.numeric.real.FloatType;

/** Times kernel estimation against another program, case by case in one run, on one thread each. */
public final class PeerRace {

  private static final long WARM_UP_NANOS = 8_000_000_000L;

  private PeerRace() {
  }

  public static void main(String[] arguments) throws IOException, InterruptedException {
    if (arguments.length < 2) {
      throw new IllegalArgumentException("Usage: PeerRace FOLDER COMMAND..., with {size}, {input} and {output} in it");
    }
    List<Case> cases = Case.readAll(Paths.get(arguments[0]));
    for (long start = System.nanoTime(); System.nanoTime() - start < WARM_UP_NANOS;) {
      ours(cases.get(0), "preset=standard");
    }
    double peer = 0;
    double fast = 0;
    double standard = 0;
    double auto = 0;
    for (Case each : cases) {
      peer += theirs(each, Arrays.copyOfRange(arguments, 1, arguments.length)) / cases.size();
      fast += ours(each, "preset=fast") / cases.size();
      standard += ours(each, "preset=standard") / cases.size();
      auto += ours(each, "kernel_size=auto") / cases.size();
    }
    System.out.printf(Locale.ROOT, "mean seconds: peer %.3f  fast %.3f (%.1f times as fast)  standard %.3f (%.1f)"
        + "  standard with auto %.3f (%.1f)%n", peer, fast, peer / fast, standard, peer / standard, auto, peer / auto);
  }

  private static double ours(Case each, String setting) {
    Img<FloatType> blurred = Images.of(each.blurred());
    Settings settings = each.settings(Arrays.asList("threads=1", setting));
    long start = System.nanoTime();
    MotionDeblur.estimate(blurred, settings);
    return (System.nanoTime() - start) / 1e9;
  }

  private static double theirs(Case each, String[] template) throws IOException, InterruptedException {
    Path output = Files.createTempFile("kernel", ".tif");
    String size = each.settings(Collections.emptyList()).text(Parameters.KERNEL_SIZE);
    ProcessBuilder peer = new ProcessBuilder(Arrays.stream(template).map(word -> word.replace("{size}", size)
        .replace("{input}", each.blurredFile.toString()).replace("{output}", output.toString()))
        .toArray(String[]::new)).inheritIO();
    peer.environment().put("OMP_NUM_THREADS", "1");
    try {
      long start = System.nanoTime();
      if (peer.start().waitFor() != 0) {
        throw new IOException("The peer failed on " + each.name);
      }
      return (System.nanoTime() - start) / 1e9;
    } finally {
      Files.delete(output);
    }
  }
}
