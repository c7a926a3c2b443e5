package motiondeblur.ui;

import ij.ImagePlus;
import ij.gui.GenericDialog;
import ij.gui.NonBlockingGenericDialog;
import java.awt.BorderLayout;
import java.awt.Button;
import java.awt.EventQueue;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.awt.Label;
import java.awt.Panel;
import java.awt.event.ActionEvent;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.List;
import java.util.Optional;
import javax.swing.Timer;
import motiondeblur.api.Parameters;
import motiondeblur.imagej.EstimateCache;

/** One dialog, which leaves ImageJ free, and keeps its note and its preview in step with the values and the image. */
final class SettingsDialog {
  /** Widgets, selections and sliders share no kind of listener, so they are looked at this often. */
  private static final int LOOK_MILLIS = 30;

  private final GenericDialog dialog;
  private final Questions questions;
  private final boolean isFirst;
  private final FieldRows rows;
  private final Label note = new Label();
  private final Optional<Steering> steering;
  private final Optional<Preview> preview;
  private final Button okay;
  private volatile boolean retouch;

  SettingsDialog(String title, List<Field> fields, Form initial, Questions questions, boolean isFirst,
      EstimateCache cache) {
    // The event thread cannot wait for a dialog that is not modal.
    dialog = EventQueue.isDispatchThread() ? new GenericDialog(title) : new NonBlockingGenericDialog(title);
    this.questions = questions;
    this.isFirst = isFirst;
    boolean hasImage = questions.image(initial).isPresent();
    note.setText(isFirst ? questions.note(initial) : "The defaults suit most images." + (fields.stream().anyMatch(
        field -> field.is(Parameters.LAMBDA)) ? " Beside each auto is what the preset supplies." : ""));
    Panel top = new Panel(new BorderLayout());
    top.add(note);
    steering = Optional.of(questions.advanced()).filter(any -> isFirst && hasImage)
        .map(offered -> new Steering(offered, initial, this::retouch));
    steering.ifPresent(each -> top.add(new Label(each.advice()), BorderLayout.SOUTH));
    dialog.addPanel(top, GridBagConstraints.WEST, new Insets(0, 0, 5, 0));
    stretch(top);
    rows = new FieldRows(dialog, fields, initial);
    okay = dialog.getButtons()[0];
    preview = Optional.of(dialog).filter(any -> hasImage).map(owner -> new Preview(owner, questions, steering, cache));
    Panel footer = new Panel();
    footer.add(rows.hint);
    preview.ifPresent(each -> {
      Button button = new Button("Preview");
      button.addActionListener(event -> each.open(values()));
      button.addKeyListener(dialog);
      footer.add(button);
    });
    dialog.addPanel(footer, GridBagConstraints.WEST, new Insets(5, 0, 0, 0));
    stretch(footer);
    dialog.addHelp(HelpPage.html(questions.command(), questions.all()));
  }

  /** Empty if the user cancels. The flag says whether the preview opens too. */
  Optional<Form> show(boolean previews) {
    Timer watch = new Timer(LOOK_MILLIS, event -> look());
    dialog.addWindowListener(new WindowAdapter() {
      @Override
      public void windowOpened(WindowEvent event) {
        keepImageInView();
        preview.filter(any -> previews).ifPresent(each -> each.open(values()));
        watch.start();
      }
    });
    try {
      dialog.showDialog();
    } finally {
      watch.stop();
      preview.ifPresent(Preview::close);
    }
    return dialog.wasOKed() ? Optional.of(values()) : Optional.empty();
  }

  boolean hadPreview() {
    return preview.filter(Preview::isOpen).isPresent();
  }

  boolean wantsRetouch() {
    return retouch;
  }

  private Form values() {
    Form form = SettingsDialogs.rounded(rows.values());
    return steering.map(each -> each.addTo(form, questions.image(form))).orElse(form);
  }

  private void look() {
    if (!dialog.isShowing()) {
      return;
    }
    Form form = values();
    if (questions.image(form).filter(image -> image.getProcessor() == null).isPresent()) {
      dialog.dispatchEvent(new WindowEvent(dialog, WindowEvent.WINDOW_CLOSING));
      return;
    }
    if (isFirst && !note.getText().equals(questions.note(form))) {
      note.setText(questions.note(form));
    }
    preview.ifPresent(each -> each.follow(form));
  }

  private void retouch() {
    retouch = true;
    dialog.actionPerformed(new ActionEvent(okay, ActionEvent.ACTION_PERFORMED, ""));
  }

  private void keepImageInView() {
    questions.image(values()).map(ImagePlus::getWindow).ifPresent(window -> FreeSpace.around(window,
        Preview.windowsOf(questions, values())).place(dialog, window.getLocation()));
  }

  private void stretch(Panel panel) {
    GridBagLayout layout = (GridBagLayout) dialog.getLayout();
    GridBagConstraints cell = layout.getConstraints(panel);
    cell.gridwidth = GridBagConstraints.REMAINDER;
    cell.fill = GridBagConstraints.HORIZONTAL;
    layout.setConstraints(panel, cell);
  }
}
