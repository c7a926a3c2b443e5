/** <b>Internal.</b> A whole image with the evidence of its parts, on which any blur that varies is judged. */
package motiondeblur.search.field;
