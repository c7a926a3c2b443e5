package motiondeblur.plugin;

import ij.IJ;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Real ImageJ in another process under Xvfb, with a packaged jar in its plugins folder. */
final class ImageJSession implements AutoCloseable {

  private final PrintStream requests;
  private final BufferedReader replies;

  /** The libraries must include ImageJ itself. */
  ImageJSession(Path home, Path pluginJar, List<Path> libraries) throws IOException {
    Files.copy(pluginJar, Files.createDirectories(home.resolve("plugins")).resolve(pluginJar.getFileName()));
    List<String> command = new ArrayList<>(Arrays.asList("xvfb-run", "-n", System.getProperty("first.display"), "-a",
        "-s", "-screen 0 1400x1000x24"));
    command.addAll(java(libraries, "-Dplugins.dir=" + home, "-Duser.home=" + home, Driver.class.getName()));
    ProcessBuilder builder = new ProcessBuilder(command).directory(home.toFile()).redirectErrorStream(true);
    builder.environment().put("LC_ALL", "C.UTF-8");
    Process process = builder.start();
    requests = new PrintStream(process.getOutputStream(), true);
    replies = new BufferedReader(new InputStreamReader(process.getInputStream(), StandardCharsets.UTF_8));
  }

  /**
   * A command line that starts Java with these libraries and the test classes, but none of the product's. The system
   * property {@code test.java} names another java program than the running one.
   */
  static List<String> java(List<Path> libraries, String... arguments) {
    String classPath = libraries.stream().map(library -> library + File.pathSeparator).collect(Collectors.joining())
        + locationOf(Driver.class);
    String java = System.getProperty("test.java", Paths.get(System.getProperty("java.home"), "bin", "java").toString());
    List<String> command = new ArrayList<>(Arrays.asList(java, "-Xmx512m", "-cp", classPath));
    command.addAll(Arrays.asList(System.getProperty("test.tuning").split(" ")));
    command.addAll(Arrays.asList(arguments));
    return command;
  }

  static Path imageJ() {
    return locationOf(IJ.class);
  }

  static Path packaged(String property) {
    return Paths.get(System.getProperty(property));
  }

  static Path locationOf(Class<?> type) {
    return Paths.get(URI.create(type.getProtectionDomain().getCodeSource().getLocation().toString()));
  }

  /** Runs a macro, in which digest() hashes the active image. Returns its log, any dialogs, and why it stopped. */
  String macro(String... lines) throws IOException {
    return request("macro", String.join("\n", lines).replace("digest()", "call('Driver.digest')")
        .replace("'Driver.", "'" + Driver.class.getName() + "."), "");
  }

  String shippedMacro(String name, String argument) throws IOException {
    return request("macro", new String(Files.readAllBytes(Paths.get("macros", name)), StandardCharsets.UTF_8),
        argument);
  }

  /** Chooses a menu entry and answers its dialogs. Returns the log, the dialogs, and the recorded line. */
  String click(String label, String... answers) throws IOException {
    return request("click", label, String.join(Driver.SEPARATOR, answers));
  }

  /** Runs a menu entry as Fiji's search bar does, and answers its dialogs. Returns the log and the dialogs. */
  String search(String label, String... answers) throws IOException {
    return request("search", label, String.join(Driver.SEPARATOR, answers));
  }

  /** The process ends when its input does. */
  @Override
  public void close() throws IOException {
    requests.close();
    replies.close();
  }

  private String request(String... parts) throws IOException {
    requests.println(Driver.encoded(String.join(Driver.SEPARATOR, parts)));
    StringBuilder console = new StringBuilder();
    for (String line = replies.readLine(); line != null; line = replies.readLine()) {
      if (line.startsWith(Driver.REPLY)) {
        return Driver.decoded(line.substring(Driver.REPLY.length()));
      }
      console.append(line).append('\n');
    }
    throw new IOException("ImageJ ended early:\n" + console);
  }
}
