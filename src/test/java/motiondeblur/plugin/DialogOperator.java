package motiondeblur.plugin;

import ij.IJ;
import ij.gui.GenericDialog;
import java.awt.AWTEvent;
import java.awt.Button;
import java.awt.Checkbox;
import java.awt.Choice;
import java.awt.Component;
import java.awt.Container;
import java.awt.Dialog;
import java.awt.EventQueue;
import java.awt.Label;
import java.awt.TextField;
import java.awt.Toolkit;
import java.awt.Window;
import java.awt.event.ActionEvent;
import java.awt.event.WindowEvent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.JDialog;
import javax.swing.JLabel;

/**
 * Plays the user of ImageJ's dialogs. An answer is steps such as {@code Preset=fast;Preview;OK}. A step that starts
 * with ! is a macro for the user's work beside the dialog, and Follow waits for the preview to change. A dialog that
 * has no answer is closed, so that an unwanted prompt shows in the transcript instead of hanging the test.
 */
final class DialogOperator {

  private final Queue<String> answers = new ConcurrentLinkedQueue<>();
  private final StringBuffer transcript = new StringBuffer();
  private volatile String lastPreview;

  DialogOperator() {
    Toolkit.getDefaultToolkit().addAWTEventListener(event -> {
      if (event.getID() == WindowEvent.WINDOW_OPENED && event.getSource() instanceof Dialog
          && (((Dialog) event.getSource()).isModal() || event.getSource() instanceof GenericDialog)) {
        new Thread(() -> operate((Dialog) event.getSource())).start();
      }
    }, AWTEvent.WINDOW_EVENT_MASK);
  }

  void expect(List<String> nextAnswers) {
    transcript.setLength(0);
    answers.clear();
    answers.addAll(nextAnswers);
  }

  String transcript() {
    return transcript.toString();
  }

  private void operate(Dialog dialog) {
    lastPreview = "";
    transcript.append("dialog: ").append(dialog.getTitle()).append('\n');
    String answer = answers.poll();
    while (dialog.isModal() && !isInModalLoop()) {
      IJ.wait(5);
    }
    if (answer == null) {
      EventQueue.invokeLater(() -> dialog.dispatchEvent(new WindowEvent(dialog, WindowEvent.WINDOW_CLOSING)));
      return;
    }
    for (String step : answer.split(";")) {
      if (step.startsWith("!")) {
        IJ.runMacro(step.substring(1) + ";");
      }
      EventQueue.invokeLater(() -> perform(step, descendants(dialog)));
      if (step.equals("Preview") || step.equals("Follow")) {
        transcript.append("preview: ").append(awaitPreview()).append('\n');
      }
    }
  }

  /** AWT shows a modal dialog before it starts to wait for it, and would wait forever if it were closed in between. */
  private static boolean isInModalLoop() {
    return CompletableFuture.supplyAsync(() -> Arrays.stream(Thread.currentThread().getStackTrace())
        .anyMatch(frame -> frame.getClassName().startsWith("java.awt.WaitDispatchSupport")), EventQueue::invokeLater)
        .join();
  }

  private static void perform(String step, List<Component> widgets) {
    String[] parts = step.split("=", 2);
    String caption = "";
    for (Component widget : widgets) {
      caption = widget instanceof Label ? ((Label) widget).getText().trim() : caption;
      if (widget instanceof Button && ((Button) widget).getLabel().trim().equals(step)) {
        widget.dispatchEvent(new ActionEvent(widget, ActionEvent.ACTION_PERFORMED, step));
      } else if (widget instanceof AbstractButton && ((AbstractButton) widget).getText().equals(step)) {
        ((AbstractButton) widget).doClick(0);
      } else if (widget instanceof Checkbox && ((Checkbox) widget).getLabel().equals(parts[0])) {
        ((Checkbox) widget).setState(Boolean.parseBoolean(parts[1]));
      } else if (widget instanceof Choice && caption.equals(parts[0])) {
        ((Choice) widget).select(parts[1]);
      } else if (widget instanceof TextField && caption.equals(parts[0])) {
        ((TextField) widget).setText(parts[1]);
      }
    }
  }

  /** The captions and verdict of the preview window, once it has a new verdict. */
  private String awaitPreview() {
    while (true) {
      // Another thread could see a new headline beside the old text.
      Optional<String> text = CompletableFuture.supplyAsync(this::newPreview, EventQueue::invokeLater).join();
      if (text.isPresent()) {
        lastPreview = text.get();
        return text.get();
      }
      IJ.wait(20);
    }
  }

  private Optional<String> newPreview() {
    return Arrays.stream(Window.getWindows()).filter(Window::isShowing).filter(JDialog.class::isInstance)
        .map(window -> descendants(window).stream().filter(JLabel.class::isInstance)
            .map(label -> ((JLabel) label).getText().replace("<html>", "")).collect(Collectors.joining(" ")))
        .filter(words -> words.contains(": ") && !words.equals(lastPreview)).findFirst();
  }

  private static List<Component> descendants(Container parent) {
    List<Component> all = new ArrayList<>();
    for (Component child : Stream.concat(Arrays.stream(parent.getComponents()), Arrays.stream(
        parent instanceof Dialog ? ((Dialog) parent).getOwnedWindows() : new Window[0])).toArray(Component[]::new)) {
      all.add(child);
      if (child instanceof Container) {
        all.addAll(descendants((Container) child));
      }
    }
    return all;
  }
}
