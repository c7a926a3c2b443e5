package motiondeblur.ui;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Scanner;
import motiondeblur.api.MotionDeblur;

/** The help page inside the jar, completed with a command's own fields. */
final class HelpPage {

  private HelpPage() {
  }

  static String html(String command, List<Field> fields) {
    StringBuilder rows = new StringBuilder();
    for (Field field : fields) {
      rows.append("<tr valign=top><td><b>").append(escaped(field.label)).append("</b></td><td><code>")
          .append(field.key).append('=').append(field.defaultText).append("</code></td><td>")
          .append(escaped(field.tooltip())).append("</td></tr>\n");
    }
    try (Scanner page = new Scanner(HelpPage.class.getResourceAsStream("help.html"), StandardCharsets.UTF_8.name())) {
      return page.useDelimiter("\\A").next().replace("{version}", MotionDeblur.version())
          .replace("{command}", command).replace("{fields}", rows);
    }
  }

  /** Plain text as the HTML of a Swing label, broken into lines. */
  static String paragraph(String text, int columns) {
    return "<html>" + escaped(Display.wrapped(text, columns)).replace("\n", "<br>");
  }

  static String escaped(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}
