package motiondeblur.plugin;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Paths;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import motiondeblur.api.Parameters;
import motiondeblur.ui.Field;
import org.junit.jupiter.api.Test;

/** Keeps the table of keys in docs/macros.md true. */
class MacroManualTest {

  private static final int FIRST_COMMAND_COLUMN = 4;

  @Test
  void listsTheKeysAndDefaultsOfEveryCommand() throws IOException {
    List<String[]> rows = Files.readAllLines(Paths.get("docs", "macros.md")).stream()
        .map(line -> line.replace("`", "").split(" *\\| *", -1)).filter(cells -> cells.length == 9)
        .collect(Collectors.toList());
    List<Operation> commands = Arrays.asList(BlindOperation.deblur(), BlindOperation.estimate(),
        new DeconvolveOperation(), new FolderOperation());
    for (Operation command : commands) {
      int column = FIRST_COMMAND_COLUMN + commands.indexOf(command);
      Map<String, String> documented = rows.stream().filter(cells -> cells[column].equals("x"))
          .collect(Collectors.toMap(cells -> cells[1], cells -> cells[2]));
      Map<String, String> declared = command.allFields().stream()
          .filter(field -> field.key.matches("min_confidence|blur|neighbours")
              || !Field.allOf(Parameters.ADVANCED).contains(field))
          .collect(Collectors.toMap(field -> field.key, field -> field.defaultText));
      assertEquals(declared, documented, command.label);
    }
  }
}
