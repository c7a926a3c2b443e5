# Makes Java start and run quicker, and never changes a result. `deblur` reads it with $root, $jar and $java set.
# It sets $tuning, a list of options, and $archive, a file of parsed classes or nothing.

tuning="-XX:+IgnoreUnrecognizedVMOptions -XX:+UnlockDiagnosticVMOptions -XX:CompileCommand=quiet"
layout=-XX:ObjectAlignmentInBytes=32

# Left alone, the optimising compiler takes a core for most of a run. It is kept to the hottest code, and compiles each
# loop over rows once, not again inside every caller.
tuning="$tuning -XX:Tier4InvocationThreshold=50000 -XX:Tier4MinInvocationThreshold=2000"
tuning="$tuning -XX:Tier4CompileThreshold=400000 -XX:Tier4BackEdgeThreshold=1000000"
tuning="$tuning -XX:MaxInlineLevel=3 -XX:FreqInlineSize=60 -XX:InlineSmallCode=500"
for class in Rows Plane Resampling Transposition fourier/Butterflies; do
  tuning="$tuning -XX:CompileCommand=dontinline,motiondeblur/numeric/$class.*"
done

# A loop that has first met short rows still gets the widest vectors, and all rows start alike within a vector.
tuning="$tuning -XX:LoopUnrollMin=16 $layout"

# All other code leaves the interpreter early, and is not slowed by counting for that compiler.
tuning="$tuning -XX:Tier3BackEdgeThreshold=4000 -XX:Tier0BackedgeNotifyFreqLog=8"
for counted in Branches Calls VirtualCalls InlinedCalls Checkcasts; do
  tuning="$tuning -XX:-C1Profile$counted"
done

# Java refuses a second collector. The old generation must hold the images, and those may take four fifths of the heap.
case " ${JAVA_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-}" in
  *GC* | *" @"* | *OptionsFile* | *-XX:Flags*) ;;
  *) tuning="$tuning -XX:+UseParallelGC -XX:NewRatio=4" ;;
esac

if grep -qs '\[madvise\]' /sys/kernel/mm/transparent_hugepage/enabled; then
  tuning="$tuning -XX:+UseTransparentHugePages"
fi

# Archives the classes that the sample loads. An empty archive records that this runtime cannot.
archive_classes() {
  work=$(mktemp -d "$archive.XXXXXX") || return
  (
    cd "$work" &&
      "$java" -Xlog:disable -XX:DumpLoadedClassList=classes -jar "$jar" --sample --preset fast --blur uniform \
        --output out &&
      "$java" "$layout" -Xshare:dump -XX:SharedClassListFile=classes -XX:SharedArchiveFile=archive -cp "$jar"
  ) </dev/null >/dev/null 2>&1 || : >"$work/archive"
  mv -f "$work/archive" "$archive"
  rm -rf "$work"
}

# An archive holds for one runtime and one build of the jar.
runtime=$(command -v "$java" || :)
archive=$root/target/deblur-classes-$(ls -iL "$runtime" 2>&1 | cksum | tr ' ' -).jsa
if [ -n "$runtime" ] && [ -w "$root/target" ] && [ -z "$(find "$archive" -newer "$jar" 2>/dev/null)" ]; then
  archive_classes || :
fi

if [ -s "$archive" ] && [ -z "$(find "$jar" -newer "$archive")" ]; then
  tuning="$tuning -Xshare:auto -Xlog:cds*=off"
else
  archive=
fi
