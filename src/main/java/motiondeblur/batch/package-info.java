/**
 * Files and folders, for both the command line and Fiji. Internal: its public classes serve the layer above.
 *
 * <p>{@link motiondeblur.batch.Batch} lists the inputs, runs one {@code FileJob} for each and writes the
 * {@code Report}. An {@code ImageFile} parses a header and decodes one page at a time, which {@code PagedStack}
 * offers to the stack job as a virtual stack. Results stream through {@code TiffWriter} into a {@code PendingFile},
 * which takes its final name only once it is whole.
 */
package motiondeblur.batch;
