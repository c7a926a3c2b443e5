package motiondeblur.plugin;

import ij.Executer;
import ij.IJ;
import ij.ImageJ;
import ij.ImagePlus;
import ij.Macro;
import ij.Menus;
import ij.WindowManager;
import ij.gui.GUI;
import ij.gui.ImageWindow;
import ij.macro.Interpreter;
import ij.plugin.frame.Recorder;
import java.awt.EventQueue;
import java.awt.Rectangle;
import java.awt.Toolkit;
import java.awt.Window;
import java.awt.event.KeyEvent;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.lang.management.ManagementFactory;
import java.lang.reflect.InvocationTargetException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.Collectors;

/**
 * The far end of an {@link ImageJSession}: real ImageJ, with its windows, taking one request per line. It knows the
 * plugin only by its menu labels. Macros reach the public methods through {@code call}.
 */
public final class Driver {

  static final String REPLY = "reply ";
  static final String SEPARATOR = "\0";

  private Driver() {
  }

  public static void main(String[] arguments) throws Exception {
    // ImageJ's windows would outlive this thread, and the test would wait forever.
    Thread.currentThread().setUncaughtExceptionHandler((thread, cause) -> {
      cause.printStackTrace();
      Runtime.getRuntime().halt(1);
    });
    // Embedded, ImageJ does not start its single-instance listener.
    new ImageJ(null, ImageJ.EMBEDDED);
    DialogOperator operator = new DialogOperator();
    BufferedReader requests = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.US_ASCII));
    for (String line = requests.readLine(); line != null; line = requests.readLine()) {
      String[] request = decoded(line).split(SEPARATOR, -1);
      boolean isMacro = request[0].equals("macro");
      operator.expect(Arrays.asList(request).subList(isMacro ? request.length : 2, request.length));
      FutureTask<String> task = new FutureTask<>(() -> isMacro ? macro(request[1], request[2])
          : request[0].equals("click") ? click(request[1]) : search(request[1]));
      // ImageJ tells macros from menu commands by the name of their thread.
      new Thread(task, isMacro ? "Macro$" : request[1]).start();
      String outcome = outcomeOf(task);
      keepFrontWindow();
      String log = IJ.getLog() == null ? "" : IJ.getLog();
      if (!log.isEmpty()) {
        IJ.log("\\Clear");
      }
      System.out.println(REPLY + encoded((log + operator.transcript() + outcome).trim()));
    }
    Runtime.getRuntime().halt(0);
  }

  /** A hash of all the pixels of the active image. */
  public static String digest() {
    ImagePlus image = IJ.getImage();
    return "#" + Arrays.deepHashCode(Arrays.copyOf(image.getStack().getImageArray(), image.getStackSize()));
  }

  /** Runs a command on an image that is not the active one, as a script does. */
  public static String runOn(String title, String command, String options) {
    IJ.run(WindowManager.getImage(title), command, options);
    return "";
  }

  /** Whether the windows with these titles are on the screen and clear of each other, or else their bounds. */
  public static String areClear(String titles) {
    List<Rectangle> all = Arrays.stream(titles.split(",")).map(WindowManager::getWindow).map(Window::getBounds)
        .collect(Collectors.toList());
    return all.stream().allMatch(one -> GUI.getMaxWindowBounds().contains(one)
        && all.stream().noneMatch(other -> other != one && other.intersects(one))) ? "clear" : all.toString();
  }

  /** Presses Esc once a command is at work on the active image. */
  public static String pressEscapeSoon() {
    ImagePlus image = IJ.getImage();
    new Thread(() -> {
      while (!image.isLocked()) {
        IJ.wait(10);
      }
      IJ.wait(100);
      // ImageJ sets this flag before it stops the macro; on a busy machine, the command can end in between.
      IJ.setKeyDown(KeyEvent.VK_ESCAPE);
      IJ.wait(300);
      IJ.getInstance().keyPressed(new KeyEvent(IJ.getInstance(), KeyEvent.KEY_PRESSED, 0, 0, KeyEvent.VK_ESCAPE,
          KeyEvent.CHAR_UNDEFINED));
    }).start();
    return "";
  }

  /** Live threads, and live heap in kilobytes. */
  public static String resources() {
    // One request may be skipped or overtaken by other threads' garbage; a leak survives them all.
    long live = Long.MAX_VALUE;
    for (int i = 0; i < 5; i++) {
      System.gc();
      live = Math.min(live, IJ.currentMemory());
      IJ.wait(100);
    }
    return ManagementFactory.getThreadMXBean().getThreadCount() + " " + live / 1024;
  }

  static String encoded(String text) {
    return Base64.getEncoder().encodeToString(text.getBytes(StandardCharsets.UTF_8));
  }

  static String decoded(String line) {
    return new String(Base64.getDecoder().decode(line), StandardCharsets.UTF_8);
  }

  /** The display may report late that an earlier window became active, and ImageJ would then go back to it. */
  private static void keepFrontWindow() throws InterruptedException, InvocationTargetException {
    ImageWindow front = WindowManager.getCurrentWindow();
    for (int i = 0; i < 2; i++) {
      Toolkit.getDefaultToolkit().sync();
      IJ.wait(10);
      EventQueue.invokeAndWait(() -> WindowManager.setCurrentWindow(front));
    }
  }

  /** A crash is a reply too, so that it fails one test and not all that follow. */
  private static String outcomeOf(FutureTask<String> task) throws InterruptedException {
    try {
      return task.get();
    } catch (ExecutionException e) {
      return "crashed: " + e.getCause() + " at " + Arrays.toString(e.getCause().getStackTrace());
    }
  }

  private static String macro(String code, String argument) {
    Interpreter interpreter = new Interpreter();
    try {
      interpreter.run(code, argument);
    } catch (RuntimeException e) {
      interpreter.abortMacro();
      if (!Macro.MACRO_CANCELED.equals(e.getMessage())) {
        throw e;
      }
    }
    return interpreter.getErrorMessage() == null ? "" : "stopped: " + interpreter.getErrorMessage();
  }

  /** Fiji's search bar calls the entry's class with its argument, and bypasses ImageJ's Executer. */
  private static String search(String label) {
    String[] classAndArgument = Menus.getCommands().get(label).toString().split("\\(\"|\"\\)");
    IJ.runPlugIn(classAndArgument[0], classAndArgument[1]);
    return "";
  }

  /** Chooses a menu entry with the recorder open, and returns the calls that are recorded. */
  private static String click(String label) {
    Recorder recorder = new Recorder();
    new Executer(label).run();
    String recorded = Arrays.stream(recorder.getText().split("\n"))
        .filter(line -> line.matches("(run|makeSelection|selectImage)\\(.*"))
        .collect(Collectors.joining("\n"));
    recorder.close();
    return recorded;
  }
}
