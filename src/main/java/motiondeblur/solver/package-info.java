/**
 * <b>Internal: may change in any release.</b> The method of Shao, Li and Elad, <i>Bi-l0-l2-Norm Regularization for
 * Blind Motion Deblurring</i>, whose equation numbers the classes cite.
 *
 * <p>Algorithms 1 to 4 are {@code Alternation}, {@code ImageStep}, {@code KernelStep} and {@code Pyramid}, and a
 * {@code Schedule} holds their parameters.
 */
package motiondeblur.solver;
