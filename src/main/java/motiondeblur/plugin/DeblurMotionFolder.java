package motiondeblur.plugin;

import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Plugin;

/**
 * Deblurs the files of a folder, as the command line does. Input: {@code options}. Outputs: {@code status}, which is
 * {@code failed} if any file failed, and {@code message}.
 */
@Plugin(type = Command.class, label = FolderOperation.LABEL, headless = true,
    attrs = @Attr(name = OperationCommand.NO_RECORD))
public final class DeblurMotionFolder extends OperationCommand {

  @Override
  public void run() {
    perform(new FolderOperation(), null, null);
  }
}
