/** Reads microscopes' own formats through the Bio-Formats library of the Fiji that runs this code. Internal. */
package motiondeblur.format.bioformats;
