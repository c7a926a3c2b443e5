package motiondeblur.plugin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.ImagePlus;
import java.io.File;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import motiondeblur.api.DeblurException;
import motiondeblur.api.Parameters;
import motiondeblur.api.Preset;
import motiondeblur.ui.Field;
import motiondeblur.ui.Form;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.scijava.Context;
import org.scijava.command.Command;
import org.scijava.command.CommandInfo;
import org.scijava.command.CommandService;
import org.scijava.convert.ConvertService;
import org.scijava.module.Module;
import org.scijava.module.ModuleItem;
import org.scijava.module.ModuleRunner;
import org.scijava.module.ModuleService;
import org.scijava.module.process.PreprocessorPlugin;
import org.scijava.plugin.PluginService;

/** Holds the commands' annotated inputs to the fields that they stand for, and follows values from one to the other. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class CommandInputsTest {

  private static final Pattern RANGE = Pattern.compile(
      "Enter an? (odd |whole |)number from ([-\\d.]+) to ([\\d.]*\\d)");

  private final Context context = new Context(CommandService.class);

  @AfterAll
  void dispose() {
    context.dispose();
  }

  Stream<OperationCommand> commands() {
    return Stream.of(new DeblurMotion(), new EstimateMotionKernel(), new DeconvolveWithKernel(),
        new DeblurMotionFolder());
  }

  @ParameterizedTest
  @MethodSource("commands")
  void everyKeyIsAnInputWithItsFactsAndThereIsNoOther(OperationCommand command) {
    CommandInfo info = info(command.getClass());
    assertEquals(Collections.emptyList(), info.getProblems());
    Set<String> others = new TreeSet<>();
    for (ModuleItem<?> input : info.inputs()) {
      assertFalse(input.isPersisted(), input.getName());
      assertEquals(input.getName().equals("image"), input.isRequired(), input.getName());
      others.add(input.getName());
    }
    others.removeAll(Arrays.asList("image", "kernel", "options"));
    for (Field field : valueFields(command)) {
      ModuleItem<?> input = info.getInput(OperationCommand.inputName(field));
      assertNotNull(input, "Declare " + facts(field));
      assertEquals(facts(field), facts(input));
      others.remove(input.getName());
    }
    assertEquals(Collections.emptySet(), others);
  }

  @ParameterizedTest
  @MethodSource("commands")
  void anInputCountsOnlyIfGivenAndThenClashesWithItsOptionEvenAtTheDefault(OperationCommand command) {
    for (Field field : valueFields(command)) {
      String name = OperationCommand.inputName(field);
      String text = field.isSetting() ? field.defaultText : "some path";
      Object value = field.kind == Field.Kind.SWITCH ? Boolean.valueOf(text) : text;
      String option = field.key + "=[" + text + "]";
      Form given = form(command.getClass(), name, value);
      assertEquals(Collections.singletonList(field),
          command.operation.allFields().stream().filter(given::has).collect(Collectors.toList()), name);
      assertEquals(text, given.text(field));
      assertTrue(form(command.getClass(), "options", option, name, null).has(field), name);
      assertEquals(field.key + " is given twice: in options, and as " + name + ".", assertThrows(DeblurException.class,
          () -> form(command.getClass(), "options", option, name, value)).getMessage());
    }
  }

  @Test
  void valuesOfAnyFittingTypeArriveExactly() {
    Form form = form(DeblurMotion.class, "kernelSize", 21.0, "smoothing", new BigDecimal("2.5"), "alphaX", 1e-5f,
        "scaleCount", 3L, "threads", "AUTO", "preset", Preset.FAST, "regulariser", 8, "lambda", "40");
    assertEquals("kernel_size=21 smoothing=2.5 alpha_x=0.00001 scales=3 threads=auto preset=fast regulariser=8 "
        + "lambda=40", form.settings().describe(Arrays.asList(Parameters.KERNEL_SIZE, Parameters.SMOOTHING,
            Parameters.ALPHA_X, Parameters.SCALES, Parameters.THREADS, Parameters.PRESET, Parameters.REGULARISER,
            Parameters.LAMBDA)));
  }

  @Test
  void aWrongValueIsRefusedRatherThanRoundedClampedOrDropped() {
    Object[][] cases = {{"threads", 2.7}, {"kernelSize", 20}, {"kernelSize", (1L << 32) + 21}, {"kernelSize", "big"},
      {"kernelSize", true}, {"smoothing", "auto"}, {"smoothing", 0}, {"smoothing", Double.NaN}, {"preset", "best"}};
    for (Object[] wrong : cases) {
      String message = assertThrows(DeblurException.class, () -> form(DeblurMotion.class, wrong).settings())
          .getMessage();
      assertTrue(message.endsWith("not \"" + wrong[1] + "\"."), message);
    }
  }

  /** Fiji's dialog asks for every input that is unresolved when the other preprocessors are done. */
  @Test
  void fijiIsLeftToAskOnlyForAMissingImageOrKernel() {
    ImagePlus image = new ImagePlus();
    assertEquals("[image]", unresolved(DeblurMotion.class));
    assertEquals("[]", unresolved(DeblurMotion.class, "image", image, "kernelSize", 21));
    assertEquals("[kernel]", unresolved(DeconvolveWithKernel.class, "image", image, "options", "smoothing=2"));
    assertEquals("[]", unresolved(DeconvolveWithKernel.class, "image", image, "options", "kernel=k"));
    assertEquals("[]", unresolved(DeconvolveWithKernel.class, "image", image, "kernelFile", "k.tif"));
    assertEquals("[]", unresolved(DeblurMotionFolder.class));
  }

  /** Fiji's search lists every visible module that has a label, and every entry of ImageJ's menus. */
  @Test
  void noCommandIsListedBesideItsMenuEntry() {
    assertEquals("[false, false, false, false, false]", context.service(ModuleService.class).getModules().stream()
        .filter(module -> module.getDelegateClassName().startsWith("motiondeblur.")).map(module -> module.isVisible())
        .collect(Collectors.toList()).toString());
  }

  /** All but the kernel, whose input is an image where its key is a title. */
  private static List<Field> valueFields(OperationCommand command) {
    List<Field> fields = new ArrayList<>(command.operation.allFields());
    fields.remove(DeconvolveOperation.KERNEL);
    return fields;
  }

  private static String facts(Field field) {
    Class<?> type = !field.isSetting() ? File.class : field.kind == Field.Kind.SWITCH ? Boolean.class
        : field.kind == Field.Kind.CHOICE ? String.class : NumberInput.class;
    Matcher range = RANGE.matcher(field.tooltip());
    boolean isNumber = range.find();
    Double step = !isNumber || range.group(1).isEmpty() ? null : (Double) (range.group(1).equals("odd ") ? 2.0 : 1.0);
    return facts(type.getSimpleName(), OperationCommand.inputName(field), field.defaultText, field.label,
        isNumber ? range.group(2) : null, isNumber ? range.group(3) : null, step,
        field.kind == Field.Kind.CHOICE ? field.choices : null,
        field.kind == Field.Kind.FOLDER ? "directory" : field.kind == Field.Kind.FILE ? "open" : null, field.help);
  }

  private static String facts(ModuleItem<?> input) {
    return facts(input.getType().getSimpleName(), input.getName(), input.getDefaultValue(), input.getLabel(),
        input.getMinimumValue(), input.getMaximumValue(), input.getStepSize(), input.getChoices(),
        input.getWidgetStyle(), input.getDescription());
  }

  private static String facts(Object... values) {
    return String.format("%s %s = %s, label=%s, min=%s, max=%s, stepSize=%s, choices=%s, style=%s, description=%s",
        Arrays.stream(values).map(value -> Objects.toString(value, "")).toArray());
  }

  private CommandInfo info(Class<? extends Command> command) {
    return context.service(CommandService.class).getCommand(command);
  }

  private Form form(Class<? extends Command> command, Object... inputs) {
    return ((OperationCommand) preprocessed(command, inputs).getDelegateObject()).form();
  }

  private String unresolved(Class<? extends Command> command, Object... inputs) {
    Module module = preprocessed(command, inputs);
    return module.getInputs().keySet().stream().filter(name -> !module.isInputResolved(name))
        .collect(Collectors.toList()).toString();
  }

  /** The module as CommandService has it just before it runs. */
  private Module preprocessed(Class<? extends Command> command, Object... inputs) {
    Module module = context.service(ModuleService.class).createModule(info(command));
    for (int i = 0; i < inputs.length; i += 2) {
      ModuleItem<?> input = module.getInfo().getInput((String) inputs[i]);
      module.setInput(input.getName(), context.service(ConvertService.class).convert(inputs[i + 1], input.getType()));
      module.resolveInput(input.getName());
    }
    new ModuleRunner(context, module,
        context.service(PluginService.class).createInstancesOfType(PreprocessorPlugin.class), null).preProcess();
    return module;
  }
}
