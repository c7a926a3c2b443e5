package motiondeblur.ui;

import ij.gui.GenericDialog;
import java.awt.Button;
import java.awt.Checkbox;
import java.awt.Choice;
import java.awt.Component;
import java.awt.GridBagConstraints;
import java.awt.Insets;
import java.awt.Panel;
import java.awt.TextArea;
import java.awt.TextField;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** A {@link DialogPage} as plain ImageJ's GenericDialog. AWT has no tooltips, so a box explains the field in use. */
final class PlainDialog {

  private static final int NUMBER_COLUMNS = 8;
  private static final int PATH_COLUMNS = 28;
  /** A longer page is set in two columns, to fit a laptop's screen. */
  private static final int MOST_ROWS = 14;

  private final GenericDialog dialog;
  private final Form initial;
  private final Map<Field, Supplier<String>> readers = new LinkedHashMap<>();
  private final TextArea hint = new TextArea("", 4, 50, TextArea.SCROLLBARS_NONE);

  private PlainDialog(DialogPage page, Form initial) {
    this.dialog = new GenericDialog(page.title);
    this.initial = initial;
    dialog.addMessage(page.note);
    boolean twoColumns = page.fields.size() > MOST_ROWS;
    for (int index = 0; index < page.fields.size(); index++) {
      if (twoColumns && index % 2 == 1) {
        dialog.addToSameRow();
      }
      Field field = page.fields.get(index);
      explain(add(field), field);
    }
    hint.setEditable(false);
    hint.setFocusable(false);
    Panel footer = new Panel();
    footer.add(hint);
    if (page.preview != null) {
      Button preview = new Button("Preview");
      preview.addActionListener(event -> page.preview.accept(values()));
      footer.add(preview);
    }
    dialog.addPanel(footer, GridBagConstraints.WEST, new Insets(5, 0, 0, 0));
    dialog.addHelp(page.helpHtml);
  }

  /** Empty if the user cancels. */
  static Optional<Form> ask(DialogPage page, Form initial) {
    PlainDialog plain = new PlainDialog(page, initial);
    plain.dialog.showDialog();
    return plain.dialog.wasCanceled() ? Optional.empty() : Optional.of(plain.values());
  }

  /** Reads the widgets themselves: the dialog's getNext methods would write to the recorder. */
  private Form values() {
    Form form = initial;
    for (Map.Entry<Field, Supplier<String>> reader : readers.entrySet()) {
      form = form.with(reader.getKey(), reader.getValue().get());
    }
    return form;
  }

  private Component add(Field field) {
    String text = initial.text(field);
    switch (field.kind) {
      case SWITCH:
        dialog.addCheckbox(field.label, Boolean.parseBoolean(text));
        Checkbox checkbox = (Checkbox) last(dialog.getCheckboxes());
        readers.put(field, () -> String.valueOf(checkbox.getState()));
        return checkbox;
      case CHOICE:
        dialog.addChoice(field.label, field.choices.toArray(new String[0]), text);
        Choice choice = (Choice) last(dialog.getChoices());
        readers.put(field, choice::getSelectedItem);
        return choice;
      case FILE:
        dialog.addFileField(field.label, text, PATH_COLUMNS);
        break;
      case FOLDER:
        dialog.addDirectoryField(field.label, text, PATH_COLUMNS);
        break;
      default:
        dialog.addStringField(field.label, text, NUMBER_COLUMNS);
    }
    TextField box = (TextField) last(dialog.getStringFields());
    readers.put(field, box::getText);
    return box;
  }

  private void explain(Component widget, Field field) {
    Runnable showHint = () -> hint.setText(field.label + ": " + field.tooltip());
    widget.addMouseListener(new MouseAdapter() {
      @Override
      public void mouseEntered(MouseEvent event) {
        showHint.run();
      }
    });
    widget.addFocusListener(new FocusAdapter() {
      @Override
      public void focusGained(FocusEvent event) {
        showHint.run();
      }
    });
  }

  private static Object last(List<?> widgets) {
    return widgets.get(widgets.size() - 1);
  }
}
