package motiondeblur.plugin;

import ij.ImagePlus;
import java.util.List;
import java.util.Optional;
import motiondeblur.imagej.EstimateCache;
import motiondeblur.imagej.StackJob;
import motiondeblur.ui.Field;
import motiondeblur.ui.Form;
import motiondeblur.ui.Questions;

/** An operation as its dialogs see it, from the image that was active when it was chosen. */
final class OperationQuestions implements Questions {
  private final Operation operation;
  private final ImagePlus active;
  private final List<Field> plain;

  /** The image is null for an operation that takes none. */
  OperationQuestions(Operation operation, ImagePlus active) {
    this.operation = operation;
    this.active = active;
    plain = operation.fieldsFor(active);
  }

  @Override
  public String command() {
    return operation.label;
  }

  @Override
  public List<Field> plain() {
    return plain;
  }

  @Override
  public List<Field> advanced() {
    return operation.advancedFields();
  }

  @Override
  public List<Field> all() {
    return operation.allFields();
  }

  @Override
  public String note(Form form) {
    return operation.note(operation.target(form, active), form);
  }

  @Override
  public Optional<ImagePlus> image(Form form) {
    return Optional.ofNullable(operation.target(form, active)).filter(any -> operation instanceof ImageOperation);
  }

  @Override
  public StackJob job(Form form) {
    return ((ImageOperation) operation).job(call(form));
  }

  @Override
  public void check(Form form) {
    operation.prepare(call(form));
  }

  private Call call(Form form) {
    return new Call(form, operation.target(form, active), null, EstimateCache.NONE);
  }
}
