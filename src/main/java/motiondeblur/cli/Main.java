package motiondeblur.cli;

import java.io.PrintStream;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import motiondeblur.api.DeblurException;
import motiondeblur.api.MotionDeblur;
import motiondeblur.batch.Batch;
import motiondeblur.batch.ReportRow;

/** The entry point of the standalone jar. */
public final class Main {

  static final int SUCCESS = 0;
  static final int FILE_FAILED = 1;
  static final int WRONG_CALL = 2;

  private static final int SECONDS_TO_STOP = 10;

  private Main() {
  }

  public static void main(String[] args) {
    System.setProperty("java.awt.headless", "true");
    Console console = new Console(System.out, System.err, Console.isTerminal(), System::nanoTime);
    CountDownLatch ended = new CountDownLatch(1);
    // On Ctrl-C or a scheduler's TERM, unfinished files are removed and the report is written before Java exits.
    Runtime.getRuntime().addShutdownHook(new Thread(() -> {
      console.cancel();
      try {
        ended.await(SECONDS_TO_STOP, TimeUnit.SECONDS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }));
    int status;
    try {
      status = run(args, System.out, console);
    } finally {
      ended.countDown();
    }
    // After a signal, the exit is already under way with that signal's status.
    if (!console.isCancelled()) {
      System.exit(status);
    }
  }

  /** Returns the exit status. */
  static int run(String[] args, PrintStream out, Console console) {
    try {
      Arguments arguments = new Arguments(args);
      if (arguments.asksForHelp()) {
        out.print(arguments.usage());
        return SUCCESS;
      }
      if (arguments.asksForVersion()) {
        out.println("Motion Deblur " + MotionDeblur.version());
        return SUCCESS;
      }
      Batch batch = arguments.batch();
      List<ReportRow> rows = batch.run(console);
      if (batch.screens()) {
        console.listDiagnoses(rows);
      } else {
        console.summarise();
      }
      return console.anyFailed() ? FILE_FAILED : SUCCESS;
    } catch (DeblurException e) {
      console.error(e.getMessage());
      return console.hasStarted() ? FILE_FAILED : WRONG_CALL;
    } catch (CancellationException e) {
      console.error("Stopped. The same command resumes, if given without --overwrite.");
      return FILE_FAILED;
    }
  }
}
