/**
 * The Fiji and ImageJ commands. Each is an {@code Operation}, which lists its {@code Field}s and turns a filled-in
 * {@code Form} into an {@code Outcome}. A form comes from macro options, from a dialog, or from a script through one of
 * the public SciJava commands; the first two arrive through {@link motiondeblur.plugin.MenuEntry}, on the caller's
 * thread.
 */
package motiondeblur.plugin;
