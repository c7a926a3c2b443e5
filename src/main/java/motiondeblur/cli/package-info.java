/**
 * The command line: turns arguments into a batch run and shows its progress. Its options derive from the parameter
 * declarations of the layers below.
 */
package motiondeblur.cli;
