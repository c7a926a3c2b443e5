package motiondeblur.ui;

import java.util.List;
import java.util.function.Consumer;

/** What one dialog holds, whichever toolkit draws it. */
final class DialogPage {

  final String title;
  final String note;
  final List<Field> fields;
  /** Starts a preview of the values now in the dialog; null if the command has none. */
  final Consumer<Form> preview;
  final String helpHtml;

  DialogPage(String title, String note, List<Field> fields, Consumer<Form> preview, String helpHtml) {
    this.title = title;
    this.note = note;
    this.fields = fields;
    this.preview = preview;
    this.helpHtml = helpHtml;
  }
}
