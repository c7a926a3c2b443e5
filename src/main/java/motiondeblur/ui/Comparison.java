package motiondeblur.ui;

import ij.IJ;
import ij.ImageListener;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.GUI;
import ij.process.ImageProcessor;
import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.Rectangle;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.List;
import javax.swing.Box;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSlider;
import javax.swing.SwingConstants;
import javax.swing.WindowConstants;
import motiondeblur.api.DeblurException;
import motiondeblur.imagej.planes.PlaneRenderer;

/** A window that shows an input and its result to the two sides of a divider. It changes neither. */
public final class Comparison implements ImageListener {
  /** The property, never saved, with the slice and frame that were on display when a result was made. */
  static final String POSITION = "MotionDeblur.position";

  private static final double SCREEN_SHARE = 0.7;
  private static final int NARROWEST = 420;

  private final ImagePlus input;
  private final ImagePlus result;
  private final JFrame window;
  private final SplitView view;
  private final JLabel note = new JLabel(SplitView.HOW_TO, SwingConstants.CENTER);
  private final JSlider channel;
  private final JSlider slice;
  private final JSlider frame;

  private Comparison(ImagePlus input, ImagePlus result) {
    this.input = input;
    this.result = result;
    Rectangle screen = GUI.getMaxWindowBounds(result.getWindow());
    view = new SplitView(new Dimension(
        (int) Math.max(NARROWEST, Math.min(result.getWidth(), SCREEN_SHARE * screen.width)),
        (int) Math.max(NARROWEST, Math.min(result.getHeight(), SCREEN_SHARE * screen.height))));
    Box foot = Box.createVerticalBox();
    channel = addSlider(foot, "Channel", result.getCompositeMode() == IJ.COMPOSITE ? 1 : result.getNChannels(),
        result.getC());
    slice = addSlider(foot, "Slice", result.getNSlices(), result.getZ());
    frame = addSlider(foot, "Frame", result.getNFrames(), result.getT());
    note.setAlignmentX(Component.CENTER_ALIGNMENT);
    foot.add(note);
    window = new JFrame("Comparison of " + result.getTitle());
    window.add(view.captioned(input.getTitle(), result.getTitle()));
    window.add(foot, BorderLayout.SOUTH);
    window.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
    window.addWindowListener(new WindowAdapter() {
      @Override
      public void windowClosed(WindowEvent event) {
        ImagePlus.removeImageListener(Comparison.this);
        WindowManager.removeWindow(window);
      }
    });
    window.pack();
    draw();
    GUI.centerOnImageJScreen(window);
    ImagePlus.addImageListener(this);
    WindowManager.addWindow(window);
  }

  /** Refuses two images that cannot be laid over each other. */
  public static void requireAlike(ImagePlus input, ImagePlus result) {
    if (input.getWidth() != result.getWidth() || input.getHeight() != result.getHeight()) {
      throw new DeblurException(input.getTitle() + " and " + result.getTitle() + " differ in size.");
    }
  }

  /** It opens soon, and closes when either image does. */
  public static void open(ImagePlus input, ImagePlus result) {
    EventQueue.invokeLater(() -> {
      Comparison comparison = new Comparison(input, result);
      comparison.window.setVisible(true);
      comparison.view.requestFocusInWindow();
    });
  }

  @Override
  public void imageOpened(ImagePlus image) {
    // It is neither of the two.
  }

  @Override
  public void imageClosed(ImagePlus image) {
    if (image == input || image == result) {
      EventQueue.invokeLater(window::dispose);
    }
  }

  @Override
  public void imageUpdated(ImagePlus image) {
    if (image == input || image == result) {
      EventQueue.invokeLater(this::draw);
    }
  }

  private JSlider addSlider(Box foot, String axis, int count, int start) {
    JSlider slider = new JSlider(1, count, Math.min(start, count));
    JLabel label = new JLabel();
    Runnable name = () -> label.setText(" " + axis + " " + slider.getValue() + " of " + count + " ");
    label.setText(" Channel " + count + " of " + count + "  ");
    label.setPreferredSize(label.getPreferredSize());
    name.run();
    slider.addChangeListener(event -> {
      name.run();
      draw();
    });
    JPanel row = new JPanel(new BorderLayout());
    row.add(label, BorderLayout.WEST);
    row.add(slider);
    row.setVisible(count > 1);
    foot.add(row);
    return slider;
  }

  /** Both get the result's display range and colours, if their values are stored alike. */
  private void draw() {
    try {
      List<ImageProcessor> after = PlaneRenderer.planesAt(result, slice.getValue(), frame.getValue());
      Object made = result.getProperty(POSITION);
      int[] place = result.getNSlices() * result.getNFrames() > 1 ? new int[] {slice.getValue(), frame.getValue()}
          : made instanceof int[] ? (int[]) made : new int[] {input.getZ(), input.getT()};
      List<ImageProcessor> before = PlaneRenderer.planesAt(input, Math.min(place[0], input.getNSlices()),
          Math.min(place[1], input.getNFrames()));
      boolean alike = input.getNChannels() == result.getNChannels() && result.getBitDepth() != 24
          && (input.getBitDepth() == result.getBitDepth() || !input.getCalibration().calibrated());
      requireAlike(input, result);
      view.show(PlaneRenderer.of(alike ? result : input, channel.getValue()).draw(before),
          PlaneRenderer.of(result, channel.getValue()).draw(after));
      note.setText(SplitView.HOW_TO);
    } catch (DeblurException e) {
      view.setOutdated(true);
      note.setText("<html>" + HelpPage.escaped(e.getMessage()));
    }
  }
}
