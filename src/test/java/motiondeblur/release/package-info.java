/** Holds the code to what earlier releases promised. Each release has a folder among the test resources. */
package motiondeblur.release;
