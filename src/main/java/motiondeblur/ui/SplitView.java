package motiondeblur.ui;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Cursor;
import java.awt.Dimension;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.GridLayout;
import java.awt.Point;
import java.awt.RenderingHints;
import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.awt.image.BufferedImage;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.SwingConstants;

/** Two pictures of one size, to the left and right of a divider. It zooms and pans by mouse and keyboard. */
final class SplitView extends JComponent {
  static final String HOW_TO = "Drag the divider. Wheel or + and - to zoom; drag to pan.";

  private static final long serialVersionUID = 1;
  private static final double ZOOM_STEP = Math.sqrt(2);
  private static final double LARGEST_ZOOM = 32;
  /** In screen pixels: how near the divider a drag takes it, and how far an arrow key moves. */
  private static final int GRIP = 10;
  private static final int KEY_STEP = 16;

  private transient BufferedImage left;
  private transient BufferedImage right;
  /** As a share of the width. */
  private double divider = 0.5;
  private double zoom = 1;
  /** The picture's point in the middle of the view. */
  private double middleX;
  private double middleY;
  private boolean outdated;

  SplitView(Dimension size) {
    setPreferredSize(size);
    setFocusable(true);
    Pointer pointer = new Pointer();
    addMouseListener(pointer);
    addMouseMotionListener(pointer);
    addMouseWheelListener(pointer);
    addKeyListener(new KeyAdapter() {
      @Override
      public void keyPressed(KeyEvent event) {
        press(event);
      }
    });
  }

  /** This view below a caption for each side. */
  JPanel captioned(String leftCaption, String rightCaption) {
    JPanel captions = new JPanel(new GridLayout(1, 2));
    for (String caption : new String[] {leftCaption, rightCaption}) {
      JLabel label = new JLabel("", SwingConstants.CENTER);
      // A title may start with a tag.
      label.putClientProperty("html.disable", true);
      label.setText(caption);
      captions.add(label);
    }
    JPanel panel = new JPanel(new BorderLayout());
    panel.add(captions, BorderLayout.NORTH);
    panel.add(this);
    return panel;
  }

  /** The zoom and the place stay, unless the size is new. */
  void show(BufferedImage leftPicture, BufferedImage rightPicture) {
    boolean resized = left == null || left.getWidth() != leftPicture.getWidth()
        || left.getHeight() != leftPicture.getHeight();
    left = leftPicture;
    right = rightPicture;
    if (resized) {
      lookAt(left.getWidth() / 2.0, left.getHeight() / 2.0, 1);
    }
    setOutdated(false);
  }

  void setOutdated(boolean isOutdated) {
    outdated = isOutdated;
    repaint();
  }

  /** Puts a point of the pictures in the middle, as far as they then still fill the view. */
  void lookAt(double x, double y, double magnification) {
    double whole = Math.min(1, Math.min((double) getWidth() / left.getWidth(),
        (double) getHeight() / left.getHeight()));
    zoom = Math.max(whole, Math.min(LARGEST_ZOOM, magnification));
    middleX = within(x, left.getWidth(), getWidth() / zoom);
    middleY = within(y, left.getHeight(), getHeight() / zoom);
    repaint();
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    graphics.setColor(Color.DARK_GRAY);
    graphics.fillRect(0, 0, getWidth(), getHeight());
    if (left == null) {
      return;
    }
    int split = split();
    draw(graphics.create(0, 0, split, getHeight()), left, 0);
    draw(graphics.create(split, 0, getWidth() - split, getHeight()), right, split);
    graphics.setColor(Color.YELLOW);
    graphics.drawLine(split, 0, split, getHeight());
    graphics.fillRoundRect(split - 3, getHeight() / 2 - 2 * GRIP, 7, 4 * GRIP, 6, 6);
    tag(graphics, Math.round(100 * zoom) + "%", 0);
    if (outdated) {
      tag(graphics, "Outdated", 1);
      // A frame, since a veil would make the picture flicker under a slider.
      for (int inset = 0; inset < 3; inset++) {
        graphics.drawRect(inset, inset, getWidth() - 1 - 2 * inset, getHeight() - 1 - 2 * inset);
      }
    }
  }

  private void draw(Graphics side, BufferedImage picture, int start) {
    Graphics2D scaled = (Graphics2D) side;
    scaled.setRenderingHint(RenderingHints.KEY_INTERPOLATION, zoom < 1 ? RenderingHints.VALUE_INTERPOLATION_BILINEAR
        : RenderingHints.VALUE_INTERPOLATION_NEAREST_NEIGHBOR);
    scaled.translate(Math.round(getWidth() / 2.0 - zoom * middleX) - start,
        Math.round(getHeight() / 2.0 - zoom * middleY));
    scaled.scale(zoom, zoom);
    scaled.drawImage(picture, 0, 0, null);
    scaled.dispose();
  }

  /** In the left (0) or right (1) corner at the top. */
  private void tag(Graphics graphics, String text, int corner) {
    FontMetrics font = graphics.getFontMetrics();
    int width = font.stringWidth(text) + 8;
    graphics.setColor(Color.BLACK);
    graphics.fillRect(corner * (getWidth() - width), 0, width, font.getHeight() + 2);
    graphics.setColor(corner == 0 ? Color.WHITE : Color.ORANGE);
    graphics.drawString(text, corner * (getWidth() - width) + 4, font.getAscent() + 1);
  }

  private int split() {
    return (int) Math.round(divider * (getWidth() - 1));
  }

  private void moveDivider(int x) {
    divider = Math.max(0, Math.min(1, x / (getWidth() - 1.0)));
    repaint();
  }

  /** The picture's point under a place in the view stays there. */
  private void zoomBy(double factor, int x, int y) {
    double next = Math.min(LARGEST_ZOOM, zoom * factor);
    lookAt(middleX + (x - getWidth() / 2.0) * (1 / zoom - 1 / next),
        middleY + (y - getHeight() / 2.0) * (1 / zoom - 1 / next), next);
  }

  private void press(KeyEvent event) {
    int code = event.getKeyCode();
    int sign = "+=".indexOf(event.getKeyChar()) >= 0 || code == KeyEvent.VK_UP ? 1
        : event.getKeyChar() == '-' || code == KeyEvent.VK_DOWN ? -1 : 0;
    if (sign != 0 && left != null) {
      zoomBy(Math.pow(ZOOM_STEP, sign), getWidth() / 2, getHeight() / 2);
    } else if (code == KeyEvent.VK_LEFT || code == KeyEvent.VK_RIGHT) {
      moveDivider(split() + (code == KeyEvent.VK_LEFT ? -KEY_STEP : KEY_STEP));
    }
  }

  private static double within(double middle, int length, double shown) {
    return shown >= length ? length / 2.0 : Math.max(shown / 2, Math.min(length - shown / 2, middle));
  }

  /** A drag pans if it starts away from the divider and there is anywhere to pan to. */
  private final class Pointer extends MouseAdapter {
    /** Null while the divider is held. */
    private Point last;

    @Override
    public void mousePressed(MouseEvent event) {
      requestFocusInWindow();
      last = pans(event) ? event.getPoint() : null;
      mouseDragged(event);
    }

    @Override
    public void mouseDragged(MouseEvent event) {
      if (last == null) {
        moveDivider(event.getX());
      } else {
        lookAt(middleX - (event.getX() - last.x) / zoom, middleY - (event.getY() - last.y) / zoom, zoom);
        last = event.getPoint();
      }
    }

    @Override
    public void mouseMoved(MouseEvent event) {
      setCursor(Cursor.getPredefinedCursor(pans(event) ? Cursor.MOVE_CURSOR : Cursor.E_RESIZE_CURSOR));
    }

    @Override
    public void mouseWheelMoved(MouseWheelEvent event) {
      if (left != null) {
        zoomBy(Math.pow(ZOOM_STEP, -event.getWheelRotation()), event.getX(), event.getY());
      }
    }

    private boolean pans(MouseEvent event) {
      return left != null && Math.abs(event.getX() - split()) > GRIP
          && (zoom * left.getWidth() > getWidth() + 1 || zoom * left.getHeight() > getHeight() + 1);
    }
  }
}
