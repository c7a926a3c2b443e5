// Estimates a kernel once, from a selection, and restores with it at two strengths.
// It works on the active image, or on the built-in sample if none is open.

if (nImages == 0) {
  run("Open Motion Blur Sample");
  makeRectangle(64, 0, 384, 384);
}
blurred = getImageID();

run("Estimate Motion Kernel...", "preset=standard");
kernel = getTitle();

// Any image with the same blur could be selected here. A saved kernel is given as kernel_file=[path].
strengths = newArray(1, 4);
for (i = 0; i < strengths.length; i++) {
  selectImage(blurred);
  strength = strengths[i];
  run("Deconvolve With Kernel...", "kernel=&kernel smoothing=&strength");
  rename("smoothing " + strength);
}
