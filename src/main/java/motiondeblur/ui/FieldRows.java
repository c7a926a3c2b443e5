package motiondeblur.ui;

import ij.gui.GUI;
import ij.gui.GenericDialog;
import ij.util.Tools;
import java.awt.Checkbox;
import java.awt.Choice;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Label;
import java.awt.Panel;
import java.awt.Scrollbar;
import java.awt.TextArea;
import java.awt.TextField;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import motiondeblur.api.Parameters;

/** Fields as the rows of a GenericDialog. AWT has no tooltips, so a box explains the field in use. */
final class FieldRows {
  private static final int NUMBER_COLUMNS = 8;
  private static final int PATH_COLUMNS = 28;
  /** A longer page is set in two columns, to fit a laptop's screen. */
  private static final int MOST_ROWS = 14;
  /** The slider runs from a tenth to ten in this many equal ratios. */
  private static final int SLIDER_STEPS = 40;
  private static final int SLIDER_WIDTH = 170;

  final TextArea hint = new TextArea("", 4, 50, TextArea.SCROLLBARS_NONE);

  private final GenericDialog dialog;
  private final Form initial;
  private final Map<Field, Supplier<String>> readers = new LinkedHashMap<>();

  FieldRows(GenericDialog dialog, List<Field> fields, Form initial) {
    this.dialog = dialog;
    this.initial = initial;
    hint.setEditable(false);
    hint.setFocusable(false);
    int rows = fields.size() > MOST_ROWS ? (fields.size() + 1) / 2 : fields.size();
    for (int row = 0; row < rows; row++) {
      add(fields.get(row));
      if (rows + row < fields.size()) {
        dialog.addToSameRow();
        add(fields.get(rows + row));
      }
    }
  }

  /** Reads the widgets themselves: the dialog's getNext methods would write to the recorder. */
  Form values() {
    Form form = initial;
    for (Map.Entry<Field, Supplier<String>> reader : readers.entrySet()) {
      form = form.with(reader.getKey(), reader.getValue().get());
    }
    return form;
  }

  private void add(Field field) {
    String text = initial.text(field);
    Component widget;
    if (field.kind == Field.Kind.SWITCH) {
      dialog.addCheckbox(field.label, Boolean.parseBoolean(text));
      Checkbox checkbox = (Checkbox) last(dialog.getCheckboxes());
      readers.put(field, () -> String.valueOf(checkbox.getState()));
      widget = checkbox;
    } else if (field.kind == Field.Kind.CHOICE) {
      dialog.addChoice(field.label, field.choices.stream().map(field::caption).toArray(String[]::new),
          field.caption(text));
      Choice choice = (Choice) last(dialog.getChoices());
      readers.put(field, () -> field.choices.get(choice.getSelectedIndex()));
      widget = choice;
    } else {
      widget = addBox(field, text);
    }
    explain(widget, field);
  }

  private TextField addBox(Field field, String text) {
    if (field.kind == Field.Kind.FILE) {
      dialog.addFileField(field.label, text, PATH_COLUMNS);
    } else if (field.kind == Field.Kind.FOLDER) {
      dialog.addDirectoryField(field.label, text, PATH_COLUMNS);
    } else {
      dialog.addStringField(field.label, text, NUMBER_COLUMNS);
    }
    TextField box = (TextField) last(dialog.getStringFields());
    readers.put(field, box::getText);
    String supplied = field.presetValues(Parameters.PRESET.parse(initial.text(Field.of(Parameters.PRESET))).get());
    if (field.is(Parameters.SMOOTHING)) {
      explain(putBeside(box, sliderFor(box)), field);
    } else if (!supplied.isEmpty()) {
      putBeside(box, new Label(supplied));
    }
    return box;
  }

  /** Both share the box's cell. */
  private Component putBeside(TextField box, Component extra) {
    GridBagConstraints cell = ((GridBagLayout) dialog.getLayout()).getConstraints(box);
    Panel both = new Panel(new FlowLayout(FlowLayout.LEFT, 0, 0));
    both.add(box);
    both.add(extra);
    dialog.add(both, cell);
    return extra;
  }

  /** The box has the say, and takes any valid number. ImageJ's own sliders are linear. */
  private static Scrollbar sliderFor(TextField box) {
    Scrollbar slider = new Scrollbar(Scrollbar.HORIZONTAL, 0, 1, -SLIDER_STEPS / 2, SLIDER_STEPS / 2 + 1);
    GUI.fixScrollbar(slider);
    slider.setBlockIncrement(SLIDER_STEPS / 10);
    slider.setPreferredSize(new Dimension(SLIDER_WIDTH, 18));
    Runnable follow = () -> {
      double value = Tools.parseDouble(box.getText());
      if (value > 0 && !box.getText().equals(textAt(slider.getValue()))) {
        slider.setValue((int) Math.round(Math.log10(value) * SLIDER_STEPS / 2));
      }
    };
    follow.run();
    box.addTextListener(event -> follow.run());
    slider.addAdjustmentListener(event -> box.setText(textAt(event.getValue())));
    return slider;
  }

  private static String textAt(int step) {
    return new BigDecimal(Math.pow(10, 2.0 * step / SLIDER_STEPS), new MathContext(2)).stripTrailingZeros()
        .toPlainString();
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
