// Deblurs the active image, or the built-in sample if none is open, and logs the verdict.

if (nImages == 0)
  run("Open Motion Blur Sample");
title = getTitle();

run("Deblur Motion...", "kernel_size=auto preset=standard");

// The restored image is now active, and its kernel is described by the last row of the Results table.
row = nResults - 1;
print(title + ": " + getResultString("status", row) + ", blur of " + d2s(getResult("blur_length", row), 1) + " "
  + getResultString("unit", row) + " at " + d2s(getResult("blur_angle", row), 0) + " degrees");
