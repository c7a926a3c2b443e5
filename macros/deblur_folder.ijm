// Deblurs every image of a folder, with or without a display. A second run resumes the first.
//   fiji --headless -macro deblur_folder.ijm "/data/blurred|/data/restored"

folders = split(getArgument(), "|");
if (folders.length != 2)
  exit("Give the argument as input folder|output folder");

input = folders[0];
output = folders[1];
run("Deblur Motion Folder...", "input=&input output=&output");
