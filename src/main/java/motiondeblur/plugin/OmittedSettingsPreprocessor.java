package motiondeblur.plugin;

import org.scijava.Priority;
import org.scijava.module.Module;
import org.scijava.module.process.AbstractPreprocessorPlugin;
import org.scijava.module.process.PreprocessorPlugin;
import org.scijava.plugin.Plugin;

/**
 * Settles the settings that a script has left out, so that they keep their defaults and Fiji opens no dialog for them.
 * Only a missing image or kernel is left for Fiji to supply. Other plugins' modules are not touched. Internal.
 */
@Plugin(type = PreprocessorPlugin.class, priority = Priority.EXTREMELY_HIGH)
public final class OmittedSettingsPreprocessor extends AbstractPreprocessorPlugin {

  @Override
  public void process(Module module) {
    if (!(module.getDelegateObject() instanceof OperationCommand)) {
      return;
    }
    OperationCommand command = (OperationCommand) module.getDelegateObject();
    boolean lacksKernel = command.lacksKernel(command.form());
    module.resolveInput("options");
    command.operation.allFields().stream().filter(field -> !(lacksKernel && field.equals(DeconvolveOperation.KERNEL)))
        .map(OperationCommand::inputName).forEach(module::resolveInput);
  }
}
