/**
 * Files of any kind: writing one whole or not at all, text, checksums, the memory to load one, and failures in words.
 * Internal.
 */
package motiondeblur.format.io;
