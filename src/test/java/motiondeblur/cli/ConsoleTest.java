package motiondeblur.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class ConsoleTest {

  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private long seconds;

  @Test
  void aTerminalGetsOneLineWithTheTimeLeftThatIsErasedBeforeOtherText() {
    Console console = started(true);
    seconds = 30;
    console.progress("a.tif: Restoring", 0.25);
    console.error("Stopped.");
    String line = "25%, 1:30 left  a.tif: Restoring";
    assertEquals(line + "\r" + line.replaceAll(".", " ") + "\rdeblur: Stopped." + System.lineSeparator(),
        out.toString());
  }

  @Test
  void aLogGetsFewAndPlainLines() {
    Console console = started(false);
    for (seconds = 1; seconds < 60; seconds++) {
      console.progress("a\u001b[2J\n.tif", seconds / 3840.0);
    }
    assertEquals("0%, 1:03:30 left  a?[2J?.tif" + System.lineSeparator(), out.toString());
  }

  private Console started(boolean terminal) {
    PrintStream printed = new PrintStream(out, true);
    Console console = new Console(printed, printed, terminal, () -> TimeUnit.SECONDS.toNanos(seconds));
    console.started(1, 0);
    return console;
  }
}
