package motiondeblur.format.tiff;

import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import motiondeblur.format.image.Colours;
import motiondeblur.format.image.Metadata;

/** The table in which Micro-Manager lists the channel, slice, frame and stage position of each page as it came. */
final class MicroManagerIndex {

  /** The mark and the table's position follow TIFF's header. */
  private static final int POINTER_POSITION = 8;
  private static final int POINTER_MARK = 54773648;
  private static final int TABLE_MARK = 3453623;
  private static final int STAGE_COLUMN = 3;
  private static final int DIRECTORY_COLUMN = 4;
  private static final int COLUMNS = 5;

  private MicroManagerIndex() {
  }

  /** As {@link PageAxes#tryOn}. Empty unless there is a table, and its pages fill a hyperstack. */
  static Optional<IntUnaryOperator> arrange(TiffContainer container, Metadata metadata, Colours colours) {
    int pages = PageAxes.pagesOf(metadata, colours);
    List<int[]> rows = rows(container, pages);
    int[][] values = IntStream.range(0, DIRECTORY_COLUMN)
        .mapToObj(column -> rows.stream().mapToInt(row -> row[column]).distinct().sorted().toArray())
        .toArray(int[][]::new);
    if (values[STAGE_COLUMN].length > 1) {
      throw PageList.severalImages("Micro-Manager file", values[STAGE_COLUMN].length + " stage positions");
    }
    PageAxes axes = PageAxes.inOrder(PageAxes.AXES, values[0].length, values[1].length, values[2].length);
    if (rows.size() != pages || (double) values[0].length * values[1].length * values[2].length != pages) {
      return Optional.empty();
    }
    int[] stored = new int[pages];
    for (int page = 0; page < pages; page++) {
      int[] row = rows.get(page);
      stored[axes.pageAt(IntStream.range(0, STAGE_COLUMN).map(axis -> Arrays.binarySearch(values[axis], row[axis]))
          .toArray())] = page + 1;
    }
    return IntStream.of(stored).anyMatch(page -> page == 0) ? Optional.empty()
        : axes.tryOn(metadata, colours).map(order -> page -> stored[page] - 1);
  }

  /** A file that was never finished has rows of zeros after the last page. */
  private static List<int[]> rows(TiffContainer container, int pages) {
    List<int[]> rows = new ArrayList<>();
    ByteBuffer pointer = container.read(POINTER_POSITION, 8);
    long table = Integer.toUnsignedLong(pointer.getInt(4));
    if (pointer.getInt(0) == POINTER_MARK && container.holds(table, 8)
        && container.read(table, 4).getInt() == TABLE_MARK) {
      long count = Math.min(container.read(table + 4, 4).getInt(), pages);
      IntBuffer cells = container.read(table + 8, count * COLUMNS * Integer.BYTES).asIntBuffer();
      while (cells.hasRemaining()) {
        int[] row = new int[COLUMNS];
        cells.get(row);
        rows.add(row);
      }
    }
    rows.removeIf(row -> row[DIRECTORY_COLUMN] == 0);
    return rows;
  }
}
