package motiondeblur.ui;

import ij.IJ;
import ij.process.ColorProcessor;
import ij.process.FloatProcessor;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dialog;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Image;
import java.awt.Rectangle;
import java.awt.Window;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Optional;
import javax.swing.BorderFactory;
import javax.swing.ImageIcon;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.SwingConstants;
import motiondeblur.api.Kernel;
import motiondeblur.api.Parameters;
import motiondeblur.api.Status;
import motiondeblur.imagej.KernelResult;
import motiondeblur.imagej.planes.PlaneRenderer;

/** Shows a preview beside its dialog. It is not an image window, so it never becomes ImageJ's current image. */
final class PreviewWindow {
  private static final int PICTURE = 384;
  private static final int KERNEL_PICTURE = 160;
  private static final double MOTION_PICTURE = 400;
  private static final int VERDICT_HEIGHT = 56;
  private static final int TEXT_COLUMNS = 88;
  private static final int PERCENT = 100;
  private static final int OWN_WEIGHT = 50;
  private static final int HEADLINE_HEIGHT = 30;
  /** By status. The colour-blind can tell them apart, and they are dark enough for white text. */
  private static final Color TRUSTED = new Color(0x0072b2);
  private static final Color DOUBTED = new Color(0xb35c00);
  private static final Color NEUTRAL = new Color(0x666666);

  private final JDialog window;
  private final SplitView view = new SplitView(new Dimension(PICTURE, PICTURE));
  private final JLabel kernel = new JLabel("Kernel", SwingConstants.CENTER);
  private final JLabel motion = new JLabel();
  private final Optional<Steering> steering;
  private final JLabel headline = new JLabel();
  private final JLabel verdict = new JLabel();
  private final JProgressBar progress = new JProgressBar(0, PERCENT);

  /** The action is run when the user closes it. */
  PreviewWindow(Dialog owner, Optional<Steering> steering, Runnable closed) {
    this.steering = steering;
    window = new JDialog(owner, "Preview of a crop");
    window.setAutoRequestFocus(false);
    window.addWindowListener(new WindowAdapter() {
      @Override
      public void windowClosing(WindowEvent event) {
        closed.run();
      }
    });
    kernel.setHorizontalTextPosition(SwingConstants.CENTER);
    kernel.setVerticalTextPosition(SwingConstants.TOP);
    kernel.setPreferredSize(new Dimension(KERNEL_PICTURE + 8, KERNEL_PICTURE + 30));
    JPanel side = new JPanel(new BorderLayout());
    side.add(kernel, BorderLayout.NORTH);
    steering.ifPresent(each -> side.add(each.panel, BorderLayout.SOUTH));
    verdict.setBorder(BorderFactory.createEmptyBorder(4, 8, 4, 8));
    verdict.setVerticalAlignment(SwingConstants.TOP);
    verdict.setFont(verdict.getFont().deriveFont(Font.PLAIN));
    verdict.setPreferredSize(new Dimension(PICTURE, VERDICT_HEIGHT));
    progress.setStringPainted(true);
    JPanel foot = new JPanel(new BorderLayout());
    foot.add(banner(), BorderLayout.NORTH);
    foot.add(verdict);
    foot.add(progress, BorderLayout.SOUTH);
    window.add(view.captioned("Before", "After"));
    window.add(side, BorderLayout.EAST);
    window.add(motion, BorderLayout.WEST);
    window.add(foot, BorderLayout.SOUTH);
    window.pack();
  }

  /** Keeps clear of images as far as the screen allows. Its owner makes way, since it could not come in front. */
  void placeAmong(List<Window> others) {
    Window owner = window.getOwner();
    FreeSpace space = FreeSpace.around(owner, others);
    space.take(owner.getBounds());
    Rectangle place = space.find(window.getSize(), (others.isEmpty() ? owner : others.get(0)).getLocation());
    window.setLocation(place.x, place.y);
    if (place.intersects(owner.getBounds())) {
      FreeSpace rest = FreeSpace.around(owner, others);
      rest.take(place, OWN_WEIGHT);
      rest.place(owner, owner.getLocation());
    }
  }

  void open() {
    window.setVisible(true);
  }

  /** The last picture stays in view, marked, until the next is ready. */
  void markOutdated() {
    view.setOutdated(true);
    verdict.setText("");
    announce("", NEUTRAL);
    showProgress("Updating", 0);
  }

  void showProgress(String stage, double fraction) {
    progress.setString(stage);
    progress.setValue((int) (PERCENT * fraction));
  }

  void showResult(BufferedImage before, BufferedImage after, KernelResult result) {
    view.show(before, after);
    Kernel found = result.kernel();
    int side = Math.min(KERNEL_PICTURE, Math.max(1, KERNEL_PICTURE / found.size()) * found.size());
    kernel.setIcon(new ImageIcon(PlaneRenderer.ofKernel(new FloatProcessor(found.size(), found.size(), found.values()))
        .getScaledInstance(side, side, Image.SCALE_AREA_AVERAGING)));
    showMotion(result.motion());
    steering.ifPresent(each -> each.follow(result));
    announce(result.status() + " (" + result.reason() + "): " + (result.changed() ? "restored" : "unchanged")
        + (result.status() == Status.SHARP ? "" : ", confidence " + IJ.d2s(result.confidence(), 2)),
        result.status() == Status.OK ? TRUSTED : result.status() == Status.SHARP ? NEUTRAL : DOUBTED);
    say((found.isPoint() ? "" : "A blur of " + IJ.d2s(found.blurLength(), 1) + " pixels at "
        + IJ.d2s(found.blurAngle(), 0) + " degrees" + (found.regions().isEmpty() ? "" : " in the largest region")
        + ", at gamma " + Parameters.GAMMA.format(result.gamma()) + ". ")
        + result.message());
    showProgress(SplitView.HOW_TO, 0);
  }

  void showError(String message) {
    say("No preview: " + message);
    showProgress("", 0);
  }

  void dispose() {
    window.dispose();
  }

  /** The window widens for the picture, and narrows again without it. */
  private void showMotion(Optional<ColorProcessor> picture) {
    int before = motion.getPreferredSize().width;
    motion.setIcon(picture.map(whole -> {
      double scale = Math.min(1, MOTION_PICTURE / Math.max(whole.getWidth(), whole.getHeight()));
      return new ImageIcon(whole.resize((int) Math.ceil(scale * whole.getWidth()),
          (int) Math.ceil(scale * whole.getHeight()), true).getBufferedImage());
    }).orElse(null));
    window.setSize(window.getWidth() + motion.getPreferredSize().width - before, window.getHeight());
  }

  private JPanel banner() {
    headline.setBorder(BorderFactory.createEmptyBorder(0, 8, 0, 8));
    headline.setFont(headline.getFont().deriveFont(Font.BOLD, 14));
    headline.setForeground(Color.WHITE);
    JPanel banner = new JPanel(new BorderLayout());
    banner.setPreferredSize(new Dimension(PICTURE, HEADLINE_HEIGHT));
    banner.add(headline);
    steering.ifPresent(each -> banner.add(each.anyway, BorderLayout.EAST));
    return banner;
  }

  private void announce(String words, Color colour) {
    headline.setText(words);
    headline.setOpaque(!words.isEmpty());
    headline.setBackground(colour);
  }

  private void say(String text) {
    verdict.setText("<html>" + HelpPage.escaped(text));
    verdict.setToolTipText(HelpPage.paragraph(text, TEXT_COLUMNS));
  }
}
