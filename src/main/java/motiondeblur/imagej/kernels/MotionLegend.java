package motiondeblur.imagej.kernels;

import ij.process.ColorProcessor;
import java.awt.Color;

/** The strip below a {@link MotionPicture}. It draws its own letters, since a server may have no fonts. */
final class MotionLegend {

  static final int WIDTH = 400;
  static final int HEIGHT = 44;

  private static final String LETTERS = "0123456789DEGNOPRSTX";
  /** For each letter, five rows of three dots, each row an octal digit. */
  private static final String[] DOTS = ("75557 26227 71747 71717 55711 74717 74757 71111 75757 75717 "
      + "65556 74647 34553 65555 25552 65644 65655 34216 72222 55255").split(" ");
  private static final int DOT = 2;
  private static final int ADVANCE = 4 * DOT;
  private static final int UPPER = 8;
  private static final int LOWER = 27;

  private MotionLegend() {
  }

  /** For a picture whose pixels each span this many of the image's. */
  static ColorProcessor of(double reduction) {
    ColorProcessor strip = new ColorProcessor(WIDTH, HEIGHT);
    for (int angle = 0; angle < 180; angle++) {
      strip.setColor(MotionPicture.colourOf(angle, 1, 1));
      strip.drawLine(UPPER + angle, UPPER, UPPER + angle, UPPER + 5 * DOT);
    }
    write(strip, "0", UPPER, LOWER);
    write(strip, "90 DEG", UPPER + 90 - ADVANCE, LOWER);
    write(strip, "180", UPPER + 180 - 3 * ADVANCE, LOWER);
    int length = 10 * (int) Math.ceil(2 * reduction);
    write(strip, length + " PX", 204, LOWER);
    MotionPicture.drawStreak(strip, 204 + length / reduction / 2, UPPER + 4, length / reduction, 0, true);
    write(strip, "RESTORED", 300, UPPER);
    MotionPicture.drawStreak(strip, 284, UPPER + 4, 18, 0, true);
    write(strip, "NOT RESTORED", 300, LOWER);
    MotionPicture.drawStreak(strip, 284, LOWER + 4, 18, 0, false);
    return strip;
  }

  private static void write(ColorProcessor strip, String text, int left, int top) {
    strip.setColor(Color.WHITE);
    for (int i = 0; i < text.length(); i++) {
      int letter = LETTERS.indexOf(text.charAt(i));
      for (int dot = 0; letter >= 0 && dot < 15; dot++) {
        if ((DOTS[letter].charAt(dot / 3) - '0' >> 2 - dot % 3 & 1) > 0) {
          strip.setRoi(left + i * ADVANCE + dot % 3 * DOT, top + dot / 3 * DOT, DOT, DOT);
          strip.fill();
        }
      }
    }
  }
}
