# Sourced by the launchers of the checkout and of the distribution.

# run_jar JAR ARGUMENT...
# Replaces the shell with the JVM, so that signals reach it. JAVA_OPTS has the last word.
run_jar() {
  local jar=$1
  shift
  local options=(
    # The JVM logs to standard output, which belongs to --json.
    -Xlog:disable
    -XX:MaxRAMPercentage=70
    # Compile a method that is called once a solve by its loops' work, not by its calls.
    -XX:Tier3MinInvocationThreshold=1 -XX:Tier4MinInvocationThreshold=1
    -XX:Tier0InvokeNotifyFreqLog=0 -XX:Tier3InvokeNotifyFreqLog=2
    # Hazelcast starves on a common pool of one thread.
    -Djava.util.concurrent.ForkJoinPool.common.parallelism=2
    # Hazelcast uses Unsafe, of which JDK 24 and later would warn on every run.
    -Dsun.misc.unsafe.memory.access=allow
  )
  # Solvers want throughput, not short pauses. Naming two collectors is an error.
  [[ "${JAVA_OPTS:-} ${JAVA_TOOL_OPTIONS:-}" == *+Use*GC* ]] || options+=(-XX:+UseParallelGC)
  # Random access to long vectors is much quicker on large pages.
  [[ $OSTYPE != linux* ]] || options+=(-XX:+UseTransparentHugePages)
  [[ ! -f ${jar%.jar}.jsa ]] || options+=("-XX:SharedArchiveFile=${jar%.jar}.jsa")
  [[ ! -t 2 ]] || options+=(-Dmatchgrid.progress=true)
  # shellcheck disable=SC2086  # JAVA_OPTS is a list of words.
  exec "${JAVA_HOME:+$JAVA_HOME/bin/}java" "${options[@]}" ${JAVA_OPTS:-} -jar "$jar" "$@"
}

# archive_classes JAR EXAMPLE
# Stores the classes of a typical run in parsed form, which shortens every later start.
archive_classes() {
  local archive=${1%.jar}.jsa
  rm -f "$archive"
  (JAVA_OPTS="-XX:ArchiveClassesAtExit=$archive.$$" run_jar "$1" match "$2" --json) >/dev/null 2>&1 &&
    mv "$archive.$$" "$archive" 2>/dev/null || true
}
