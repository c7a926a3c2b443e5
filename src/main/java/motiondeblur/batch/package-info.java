/**
 * Folders, names, resuming and the report, for both the command line and Fiji. Internal: its public classes serve the
 * layer above.
 *
 * <p>{@link motiondeblur.batch.Batch} lists the inputs, runs one {@code FileJob} for each by its {@code BatchPlan}, and
 * writes the {@code Report}. {@code ResultFiles} streams a job's results to the disk.
 */
package motiondeblur.batch;
