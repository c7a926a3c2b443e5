package motiondeblur.imagej.kernels;

import ij.ImagePlus;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import motiondeblur.api.DeblurException;
import motiondeblur.api.Kernel;
import motiondeblur.api.Parameters;

/**
 * What kernels carry beside their weights, as the ImageJ properties of their image. Each fact is one property with a
 * line for each plane, in stack order. An empty line stands for a kernel that lacks the fact.
 */
public final class KernelProperties {

  /** A further fact needs only a further entry. Stored kernels fix the keys and the forms of the lines. */
  private enum Fact {
    GAMMA("MotionDeblur.gamma",
        kernel -> kernel.gamma().isPresent() ? Parameters.GAMMA.format(kernel.gamma().getAsDouble()) : "",
        (kernel, line) -> Parameters.GAMMA.parse(line).map(kernel::withGamma).orElse(kernel)),
    POSES("MotionDeblur.poses", kernel -> PoseText.of(kernel, PoseText.RIGID),
        (kernel, line) -> PoseText.applied(kernel, line, PoseText.RIGID)),
    DEFORMING_POSES("MotionDeblur.deforming_poses", kernel -> PoseText.of(kernel, PoseText.DEFORMING),
        (kernel, line) -> PoseText.applied(kernel, line, PoseText.DEFORMING)),
    REGIONS("MotionDeblur.regions", RegionText::of, RegionText::applied);

    private final String key;
    private final Function<Kernel, String> writer;
    private final BiFunction<Kernel, String, Kernel> reader;

    Fact(String key, Function<Kernel, String> writer, BiFunction<Kernel, String, Kernel> reader) {
      this.key = key;
      this.writer = writer;
      this.reader = reader;
    }
  }

  private final Map<Fact, List<String>> lines = new EnumMap<>(Fact.class);

  /** Notes the facts of the next plane. */
  public void add(Kernel kernel) {
    for (Fact fact : Fact.values()) {
      lines.computeIfAbsent(fact, unused -> new ArrayList<>()).add(fact.writer.apply(kernel));
    }
  }

  /** The properties by key. A fact that no plane has is left out. */
  public Map<String, String> toMap() {
    Map<String, String> properties = new LinkedHashMap<>();
    lines.forEach((fact, values) -> properties.put(fact.key, String.join("\n", values)));
    properties.values().removeIf(text -> text.trim().isEmpty());
    return properties;
  }

  /**
   * Gives the kernels of an image's planes their facts. Once planes have been added or taken out, the lines cannot be
   * matched to them, and count only if they are all the same.
   *
   * @throws DeblurException if a line is not valid
   */
  static List<Kernel> applied(ImagePlus image, List<Kernel> bare) {
    List<Kernel> kernels = new ArrayList<>(bare);
    for (Fact fact : Fact.values()) {
      String[] values = Objects.toString(image.getProp(fact.key), "").split("\n", -1);
      boolean usable = values.length == kernels.size() || Arrays.stream(values).allMatch(values[0]::equals);
      for (int plane = 0; usable && plane < kernels.size(); plane++) {
        String line = values[plane % values.length];
        try {
          kernels.set(plane, line.isEmpty() ? kernels.get(plane) : fact.reader.apply(kernels.get(plane), line));
        } catch (DeblurException e) {
          throw new DeblurException("The kernel's property " + fact.key + " is not valid: " + e.getMessage(), e);
        }
      }
    }
    return kernels;
  }
}
