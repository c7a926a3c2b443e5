/**
 * <b>Internal: may change in any release.</b> What one image says for and against a kernel: its spectrum's likelihood,
 * its sparsity once deconvolved, and its steepest edges. Start at {@link motiondeblur.search.evidence.Evidence}.
 */
package motiondeblur.search.evidence;
