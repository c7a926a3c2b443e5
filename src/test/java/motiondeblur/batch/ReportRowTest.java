package motiondeblur.batch;

import static motiondeblur.format.TestFiles.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.util.stream.Stream;
import motiondeblur.api.Status;
import motiondeblur.batch.ReportRow.Column;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.junit.jupiter.api.Test;

class ReportRowTest {

  @Test
  void theColumnsAreFixed() {
    assertEquals("file,status,message,channel,slice,frame,kernel_size,blur_length,blur_angle,calibrated_length,unit,"
        + "estimate_seconds,restore_seconds,result,confidence,gamma,blur_variation,changed,reason,"
        + "region,region_x,region_y,region_width,region_height\n",
        ReportRow.toCsv(Stream.empty()));
  }

  @Property(seed = "1", tries = 500)
  void anyNameComesBackAndIsNeverAFormula(@ForAll @StringLength(max = 8)
      @Chars({'=', '+', '-', '@', '\'', '"', ',', ';', '\t', '\r', '\n', ' ', 'a', '\u00e9'}) String name)
      throws IOException {
    String csv = ReportRow.toCsv(Stream.of(ReportRow.failed(name, name)));
    ReportRow back = ReportRow.fromCsv(csv).get(0);
    assertEquals(name, back.get(Column.FILE));
    assertEquals(name, back.get(Column.MESSAGE));
    String cell = CSVParser.parse(csv, CSVFormat.RFC4180).getRecords().get(1).get(0);
    assertFalse(cell.trim().matches("(?s)[-=+@].*"), cell);
  }

  @Test
  void readsAReportWithFewerColumns() {
    ReportRow row = ReportRow.fromCsv("file,status,message\r\na.tif,sharp,\r\n").get(0);
    assertEquals(Status.SHARP, row.status());
    assertEquals("", row.get(Column.RESULT));
  }

  @Test
  void refusesOtherTables() {
    assertRefused("columns", () -> ReportRow.fromCsv("name,area,mean\n1,2,3\n"));
    assertRefused("has 2 cells", () -> ReportRow.fromCsv("file,status,message\na,ok\n"));
    assertRefused("row 1 has no status", () -> ReportRow.fromCsv("file,status,message\nTotal,,\n"));
    assertRefused("not valid CSV", () -> ReportRow.fromCsv("file,status,message\n\"a"));
  }
}
