/** <b>Internal.</b> Finds the regions of an image that moved by themselves, and the kernel of each. */
package motiondeblur.search.regions;
