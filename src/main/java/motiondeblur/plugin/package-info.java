/**
 * The SciJava commands, menu entries and macro syntax. Each command is an {@code Operation}, which lists its fields
 * and turns a filled-in form into an outcome. A form comes from macro options, from a dialog, or from a script through
 * one of the public SciJava commands; the first two arrive through {@link motiondeblur.plugin.MenuEntry}, on the
 * caller's thread.
 */
package motiondeblur.plugin;
