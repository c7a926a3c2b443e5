#@ Dataset blurred
#@ CommandService commands
#@ ConvertService converter
#@ DatasetService datasets
#@output Dataset restored

// Passes a Dataset to Deblur Motion and receives one, with its name and calibration. It needs Fiji.

import motiondeblur.plugin.DeblurMotion
import net.imagej.Dataset

// false: the command opens no windows of its own.
def run = commands.run(DeblurMotion, false, "image", blurred, "preset", "fast", "table", "none").get()
println "${blurred.name}: ${run.getOutput('status')} ${run.getOutput('message')}"

// Fiji takes a converted image to be on display already. A new Dataset around its pixels opens as the script's output.
restored = datasets.create(converter.convert(run.getOutput("deblurred"), Dataset).imgPlus)
