package motiondeblur.ui;

import ij.IJ;
import ij.ImagePlus;
import java.awt.BorderLayout;
import java.awt.Dialog;
import java.awt.Image;
import java.math.BigDecimal;
import java.math.MathContext;
import javax.swing.BorderFactory;
import javax.swing.ImageIcon;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.SwingConstants;
import motiondeblur.api.Parameters;
import motiondeblur.api.Status;

/** Shows a preview beside its dialog. It is not an image window, so it never becomes ImageJ's current image. */
final class PreviewWindow {

  private static final int LARGEST_PICTURE = 384;
  private static final int KERNEL_PICTURE = 160;
  private static final int TEXT_COLUMNS = 100;
  private static final int PERCENT = 100;

  private final Dialog owner;
  private final JDialog window;
  private final JPanel pictures = new JPanel();
  private final JLabel verdict = new JLabel(" ");
  private final JProgressBar progress = new JProgressBar(0, PERCENT);

  PreviewWindow(Dialog owner) {
    this.owner = owner;
    window = new JDialog(owner, "Preview of a crop");
    window.setFocusableWindowState(false);
    verdict.setBorder(BorderFactory.createEmptyBorder(4, 8, 8, 8));
    progress.setStringPainted(true);
    window.add(pictures, BorderLayout.NORTH);
    window.add(verdict, BorderLayout.CENTER);
    window.add(progress, BorderLayout.SOUTH);
  }

  /** The last preview stays in view for comparison until the next is ready. */
  void open() {
    showProgress("Starting", 0);
    say("Working on a copy. The full run sees more of the image, and may differ.");
    window.setVisible(true);
  }

  void showProgress(String stage, double fraction) {
    progress.setVisible(true);
    progress.setString(stage);
    progress.setValue((int) (PERCENT * fraction));
  }

  void showOutcome(ImagePlus crop, Outcome outcome) {
    pictures.removeAll();
    int side = Math.min(LARGEST_PICTURE, Math.max(crop.getWidth(), crop.getHeight()));
    addPicture("Before", crop, side);
    if (outcome.images.containsKey(Outcome.DEBLURRED)) {
      addPicture("After", outcome.images.get(Outcome.DEBLURRED), side);
    } else {
      addPicture("Intermediate", outcome.images.get(Outcome.INTERMEDIATE), side);
    }
    ImagePlus kernel = outcome.images.get(Outcome.KERNEL);
    if (kernel != null) {
      addPicture("Kernel", kernel, Math.max(1, KERNEL_PICTURE / kernel.getWidth()) * kernel.getWidth());
    }
    progress.setVisible(false);
    BigDecimal length = new BigDecimal(outcome.table.getValue("blur_length", 0), new MathContext(3));
    say(outcome.status != Status.OK ? outcome.summary() : "ok: a blur of " + length.toPlainString() + " "
        + outcome.table.getStringValue("unit", 0) + " at " + IJ.d2s(outcome.table.getValue("blur_angle", 0), 0)
        + " degrees, at gamma " + Parameters.GAMMA.format(outcome.table.getValue("gamma", 0)) + ".");
  }

  void showError(String message) {
    pictures.removeAll();
    progress.setVisible(false);
    say("No preview: " + message);
  }

  void dispose() {
    window.dispose();
  }

  private void addPicture(String caption, ImagePlus image, int side) {
    int longer = Math.max(image.getWidth(), image.getHeight());
    Image picture = image.getImage().getScaledInstance(Math.max(1, image.getWidth() * side / longer),
        Math.max(1, image.getHeight() * side / longer), Image.SCALE_AREA_AVERAGING);
    JLabel label = new JLabel(caption, new ImageIcon(picture), SwingConstants.CENTER);
    label.setHorizontalTextPosition(SwingConstants.CENTER);
    label.setVerticalTextPosition(SwingConstants.BOTTOM);
    pictures.add(label);
  }

  private void say(String text) {
    verdict.setText(HelpPage.paragraph(text, TEXT_COLUMNS));
    window.pack();
    window.repaint();
    if (owner != null) {
      WindowPlacement.placeBeside(window, owner);
    }
  }
}
