// Deblurs each frame of the active time-lapse with its own kernel, and logs the frames to distrust.
// If no image is open, it makes a short time-lapse from the built-in sample.

if (nImages == 0)
  makeExample();

firstRow = nResults;
run("Deblur Motion...", "show_timeline");

doubtful = 0;
for (row = firstRow; row < nResults; row++) {
  if (getResultString("status", row) == "unreliable") {
    print("Frame " + getResult("frame", row) + ": " + getResultString("message", row));
    doubtful++;
  }
}
print("" + (nResults - firstRow) + " kernels, " + doubtful + " unreliable");

// Mirroring the second frame mirrors its blur, so that it needs another kernel.
function makeExample() {
  run("Open Motion Blur Sample");
  run("8-bit");
  run("Copy");
  run("Add Slice");
  run("Paste");
  run("Select None");
  run("Flip Horizontally", "slice");
  Stack.setDimensions(1, 1, 2);
  Stack.setFrameInterval(5);
  rename("time-lapse");
}
