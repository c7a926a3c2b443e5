// Deblurs each frame of the active time-lapse with its own kernel, and logs the frames to distrust.
// If no image is open, it makes a short time-lapse from the built-in sample.

if (nImages == 0)
  makeExample();

firstRow = nResults;
// A known kernel size saves searching for it in every frame.
run("Deblur Motion...", "kernel_size=31 preset=fast kernel_per=position");

doubtful = 0;
for (row = firstRow; row < nResults; row++) {
  if (getResultString("status", row) == "unreliable") {
    print("Frame " + getResult("frame", row) + ": " + getResultString("message", row));
    doubtful++;
  }
}
print("" + (nResults - firstRow) + " kernels, " + doubtful + " unreliable");

// Turning the picture turns its blur, so that each frame needs another kernel.
function makeExample() {
  run("Open Motion Blur Sample");
  run("8-bit");
  makeRectangle(128, 64, 256, 256);
  run("Copy");
  close();
  newImage("time-lapse", "8-bit black", 256, 256, 1, 1, 3);
  for (frame = 1; frame <= 3; frame++) {
    setSlice(frame);
    run("Paste");
    run("Select None");
    run("Rotate... ", "angle=" + 90 * frame + " interpolation=None slice");
  }
  Stack.setFrameInterval(2);
}
