package motiondeblur.ui;

import ij.IJ;
import java.io.File;
import java.util.Optional;
import java.util.stream.Collectors;
import org.scijava.Context;
import org.scijava.ItemVisibility;
import org.scijava.module.DefaultMutableModule;
import org.scijava.module.DefaultMutableModuleItem;
import org.scijava.module.Module;
import org.scijava.module.MutableModule;
import org.scijava.module.MutableModuleItem;
import org.scijava.module.process.PreprocessorPlugin;
import org.scijava.plugin.PluginService;
import org.scijava.widget.Button;
import org.scijava.widget.FileWidget;
import org.scijava.widget.InputHarvester;

/**
 * A {@link DialogPage} as Fiji's own dialog: a SciJava module with one input for each field. Only the input
 * harvesters run on it, so that validating, remembering and recording are the same as in plain ImageJ.
 */
final class FijiDialog {

  private static final int TOOLTIP_COLUMNS = 70;
  /** A zero-width space. */
  private static final String HTML_BREAKER = "\u200b";

  private final MutableModule module = new DefaultMutableModule();
  private final DialogPage page;
  private final Form initial;

  private FijiDialog(DialogPage page, Form initial) {
    this.page = page;
    this.initial = initial;
    module.getInfo().setLabel(page.title);
    add("note", String.class, "<nobr>" + HelpPage.escaped(page.note) + "</nobr>")
        .setVisibility(ItemVisibility.MESSAGE);
    page.fields.forEach(this::add);
    if (page.preview != null) {
      addButton("Preview", "Tries these values on a crop. The image is not changed.",
          () -> page.preview.accept(values()));
    }
    addButton("Help", "Explains the results and every setting.", () -> HelpPage.show(page.helpHtml));
  }

  /** Empty if the user cancels. Falls back on a plain dialog if no SciJava user interface is showing. */
  static Optional<Form> ask(DialogPage page, Form initial) {
    FijiDialog dialog = new FijiDialog(page, initial);
    Context context = (Context) IJ.runPlugIn(Context.class.getName(), "");
    for (PreprocessorPlugin step : context.service(PluginService.class)
        .createInstancesOfType(PreprocessorPlugin.class)) {
      if (step instanceof InputHarvester) {
        step.process(dialog.module);
        if (step.isCanceled()) {
          return Optional.empty();
        }
        if (dialog.module.isInputResolved(page.fields.get(0).key)) {
          return Optional.of(dialog.values());
        }
      }
    }
    return PlainDialog.ask(page, initial);
  }

  private Form values() {
    Form form = initial;
    for (Field field : page.fields) {
      Object value = module.getInput(field.key);
      form = form.with(field, value == null ? "" : value.toString().replace(HTML_BREAKER, ""));
    }
    return form;
  }

  private void add(Field field) {
    String text = initial.text(field);
    MutableModuleItem<?> item;
    if (field.kind == Field.Kind.SWITCH) {
      item = add(field.key, Boolean.class, Boolean.valueOf(text));
    } else if (field.kind == Field.Kind.FILE || field.kind == Field.Kind.FOLDER) {
      item = add(field.key, File.class, text.isEmpty() ? null : new File(text));
      item.setWidgetStyle(field.kind == Field.Kind.FOLDER ? FileWidget.DIRECTORY_STYLE : FileWidget.OPEN_STYLE);
    } else {
      // Numbers are text too, since they may be auto.
      MutableModuleItem<String> words = add(field.key, String.class, literal(text));
      words.setChoices(field.choices.stream().map(FijiDialog::literal).collect(Collectors.toList()));
      item = words;
    }
    item.setLabel(field.label);
    item.setDescription(HelpPage.paragraph(field.tooltip(), TOOLTIP_COLUMNS));
  }

  private <T> MutableModuleItem<T> add(String name, Class<T> type, T value) {
    MutableModuleItem<T> item = module.addInput(name, type);
    item.setRequired(false);
    module.setInput(name, value);
    return item;
  }

  /** Swing would render a title that starts with an html tag. */
  private static String literal(String text) {
    return text.startsWith("<") ? HTML_BREAKER + text : text;
  }

  private void addButton(String label, String help, Runnable action) {
    MutableModuleItem<Button> button = new DefaultMutableModuleItem<Button>(module, label, Button.class) {
      @Override
      public void callback(Module owner) {
        action.run();
      }
    };
    button.setDescription(help);
    module.addInput(button);
  }
}
