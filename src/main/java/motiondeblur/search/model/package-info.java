/** <b>Internal.</b> The features of a candidate, and the fitted model that scores them. */
package motiondeblur.search.model;
