/**
 * What the user sees: dialogs that turn {@link motiondeblur.ui.Field}s into a filled-in {@link motiondeblur.ui.Form},
 * the preview, progress, and the images, table and windows of an {@link motiondeblur.ui.Outcome}. It knows no command.
 * Internal.
 */
package motiondeblur.ui;
