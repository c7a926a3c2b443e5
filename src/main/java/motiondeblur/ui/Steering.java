package motiondeblur.ui;

import ij.ImagePlus;
import java.awt.FlowLayout;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;
import motiondeblur.api.Parameter;
import motiondeblur.api.Parameters;
import motiondeblur.api.Reason;
import motiondeblur.imagej.KernelResult;
import motiondeblur.imagej.settings.HintSource;
import motiondeblur.imagej.settings.RestoredArea;
import motiondeblur.imagej.settings.StackParameters;

/** The preview's own controls: what the user knows of the motion, and what the selection is for. */
final class Steering {
  private static final Field LENGTH = Field.of(Parameters.MOTION_LENGTH);
  private static final Field ANGLE = Field.of(Parameters.MOTION_ANGLE);
  private static final Field HINT = Field.of(StackParameters.HINT);
  private static final Field RESTORE = Field.of(StackParameters.RESTORE);
  private static final Field LEAST = Field.of(Parameters.MIN_CONFIDENCE);
  static final List<Field> FIELDS = Arrays.asList(LENGTH, ANGLE, HINT, RESTORE);

  private static final int TOOLTIP_COLUMNS = 60;

  final Box panel = Box.createVerticalBox();

  /** The preview shows it beside the verdict. */
  final JCheckBox anyway = new JCheckBox("Apply kernel anyway");

  private final List<Field> offered;
  private final JTextField length = new JTextField(4);
  private final JTextField angle = new JTextField(4);
  private final JCheckBox hint = new JCheckBox("Selection marks the motion");
  private final JCheckBox restore = new JCheckBox("Restore selection only");
  private boolean sawLine;

  /** Shows those of its fields that are offered. */
  Steering(List<Field> offered, Form initial, Runnable retouch) {
    this.offered = offered;
    length.setText(initial.text(LENGTH));
    angle.setText(initial.text(ANGLE));
    hint.setSelected(initial.text(HINT).equals(HintSource.SELECTION.toString()));
    restore.setSelected(initial.text(RESTORE).equals(RestoredArea.SELECTION.toString()));
    anyway.setSelected(initial.text(LEAST).equals("0"));
    anyway.setVisible(anyway.isSelected());
    anyway.setToolTipText(HelpPage.paragraph("Sets " + LEAST.key + " to 0 for this run. Check the result closely.",
        TOOLTIP_COLUMNS));
    // One selection cannot be both.
    hint.addActionListener(event -> restore.setSelected(false));
    restore.addActionListener(event -> hint.setSelected(false));
    add(LENGTH, length, new JLabel(LENGTH.label + " (px)"));
    add(ANGLE, angle, new JLabel(ANGLE.label + " (degrees)"));
    add(HINT, hint);
    add(RESTORE, restore);
    if (offered.contains(HINT)) {
      JButton button = new JButton("Retouch kernel...");
      button.setToolTipText("Opens the kernel's window to paint in, and then deconvolves with it.");
      button.addActionListener(event -> retouch.run());
      addRow(button);
    }
  }

  /** Whether a value of the advanced dialog has been given here, so that none that is remembered may replace it. */
  static boolean sets(Field field, Form form) {
    return FIELDS.contains(field) || field.equals(LEAST) && form.text(LEAST).equals("0");
  }

  /** A sentence on what can be given here; empty if nothing can. */
  String advice() {
    return Stream.of(offered.contains(LENGTH) ? "give a known motion" : "",
        offered.contains(RESTORE) ? "restore only a selection" : "").filter(words -> !words.isEmpty())
        .reduce((a, b) -> a + " or " + b).map(words -> "To " + words + ", use Preview or Advanced settings.")
        .orElse("");
  }

  /** Offers a kernel that was found and withheld. The offer stays while it is taken. */
  void follow(KernelResult shown) {
    anyway.setVisible(anyway.isSelected() || offered.contains(LEAST) && !shown.changed()
        && Arrays.asList(Reason.WEAK, Reason.UNSOLVED, Reason.UNEVEN).contains(shown.reason()));
  }

  /** A line marks the motion from when it is drawn, unless the user says otherwise. */
  Form addTo(Form form, Optional<ImagePlus> image) {
    boolean isLine = image.filter(Selection::isLine).isPresent();
    if (isLine != sawLine && offered.contains(HINT)) {
      hint.setSelected(isLine);
      restore.setSelected(restore.isSelected() && !isLine);
    }
    sawLine = isLine;
    Form steered = form.with(LENGTH, number(length)).with(ANGLE, number(angle));
    if (anyway.isSelected() || form.has(LEAST)) {
      steered = steered.with(LEAST, anyway.isSelected() ? "0" : LEAST.defaultText);
    }
    // Numbers are used as given, whatever line was measured for them.
    boolean marks = hint.isSelected() && steered.text(LENGTH).equals(Parameter.AUTO);
    return steered.with(HINT, (marks ? HintSource.SELECTION : HintSource.NONE).toString())
        .with(RESTORE, (restore.isSelected() ? RestoredArea.SELECTION : RestoredArea.ALL).toString());
  }

  private static String number(JTextField box) {
    return box.getText().trim().isEmpty() ? Parameter.AUTO : box.getText().trim();
  }

  private void add(Field field, JComponent... widgets) {
    if (offered.contains(field)) {
      widgets[0].setToolTipText(HelpPage.paragraph(field.tooltip(), TOOLTIP_COLUMNS));
      addRow(widgets);
    }
  }

  private void addRow(JComponent... widgets) {
    JPanel row = new JPanel(new FlowLayout(FlowLayout.LEFT, 4, 2));
    Arrays.stream(widgets).forEach(row::add);
    panel.add(row);
  }
}
