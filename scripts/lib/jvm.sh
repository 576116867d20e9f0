# Sourced by the launchers of the checkout and of the distribution.

java=${JAVA_HOME:+$JAVA_HOME/bin/}java

# given PATTERN: whether the user's own options, wherever the JVM takes them from, may match it.
given() {
  local all=" ${JAVA_OPTS:-} ${JDK_JAVA_OPTIONS:-} ${JAVA_TOOL_OPTIONS:-} ${_JAVA_OPTIONS:-} "
  [[ $all =~ $1 ]]
}

# Options in a file cannot be seen from here, so any choice that could clash is left to it.
in_a_file='[[:space:]]@|-XX:(VMOptionsFile|Flags)='

# find_cache JAR
# Sets `cache` to the file for this JVM's parsed classes, or to nothing if it can have none.
# From JDK 25 on, that is an ahead-of-time cache, which also holds them linked and profiled.
find_cache() {
  local home=${JAVA_HOME:-} line version=''
  cache=''
  ! given "$in_a_file|-Xshare|-XX:[+-]?(AOT|SharedArchive|ArchiveClasses|AutoCreateShared)" || return 0
  if [[ -z $home ]]; then
    home=$(readlink -f "$(command -v java)" 2>/dev/null) || return 0
    home=${home%/bin/java}
  fi
  if [[ -r $home/release ]]; then
    while IFS= read -r line; do
      [[ ! $line =~ ^JAVA_VERSION=\"([0-9][0-9.]*) ]] || version=${BASH_REMATCH[1]}
    done <"$home/release"
  fi
  if [[ -n $version && ${version%%.*} -ge 25 ]]; then
    cache=${1%.jar}-$version.aot
  else
    cache=${1%.jar}${version:+-$version}.jsa
  fi
}

# Sets `options` to those that every run gets.
choose_options() {
  options=(
    # The JVM logs to standard output, which belongs to --json.
    -Xlog:disable
    # Compile a method that is called once a solve by its loops' work, not by its calls.
    -XX:Tier3MinInvocationThreshold=1 -XX:Tier4MinInvocationThreshold=1
    -XX:Tier0InvokeNotifyFreqLog=0 -XX:Tier3InvokeNotifyFreqLog=2
    # Compile each loop once, and not again within every caller.
    -XX:InlineSmallCode=1000
    # Hazelcast uses Unsafe, of which JDK 24 and later would warn on every run.
    -Dsun.misc.unsafe.memory.access=allow
  )
  given -XX:MaxRAMPercentage= || options+=(-XX:MaxRAMPercentage=70)
  # Solvers want throughput, not short pauses. Naming two collectors is an error.
  given "$in_a_file|-XX:\+Use[[:alnum:]]*GC[^[:alnum:]]" || options+=(-XX:+UseParallelGC)
  # Random access to long vectors is much quicker on large pages.
  [[ $OSTYPE != linux* ]] || options+=(-XX:+UseTransparentHugePages)
}

# make_cache JAR EXAMPLE
# Stores the classes of typical runs, which shortens every later start. If that fails it leaves an
# empty file, so that it is not tried at every start.
make_cache() {
  local flag=-XX:ArchiveClassesAtExit partial=$cache.$$
  [[ $cache != *.aot ]] || flag=-XX:AOTCacheOutput
  (
    unset JAVA_OPTS JDK_JAVA_OPTIONS JAVA_TOOL_OPTIONS _JAVA_OPTIONS
    choose_options
    # The JVM hands an ahead-of-time cache's name to a second one, so it gets none with a space.
    cd "${1%/*}" && exec "$java" "${options[@]}" "$flag=${partial##*/}" \
      -cp "$1" org.matchgrid.cli.internal.Training "$2"
  ) </dev/null >/dev/null 2>&1 || : >"$partial"
  touch "$partial"
  mv -f "$partial" "$cache"
}

# run_jar JAR EXAMPLE ARGUMENT...
# Replaces the shell with the JVM, so that signals reach it. JAVA_OPTS has the last word.
run_jar() {
  local jar=$1 cache options own
  command -v "$java" >/dev/null || {
    echo "matchgrid: $java is missing. Install Java 17 or later, or set JAVA_HOME" >&2
    exit 2
  }
  find_cache "$jar"
  [[ -z $cache || -f $cache || ! -w ${jar%/*} ]] || make_cache "$jar" "$2" 2>/dev/null || true
  choose_options
  if [[ -s $cache && $cache == *.aot ]]; then
    options+=("-XX:AOTCache=$cache")
  elif [[ -s $cache ]]; then
    options+=("-XX:SharedArchiveFile=$cache")
  fi
  [[ ! -t 2 ]] || options+=(-Dmatchgrid.progress=true)
  read -rd '' -a own <<<"${JAVA_OPTS:-}" || true
  exec "$java" "${options[@]}" ${own[@]+"${own[@]}"} -jar "$jar" "${@:3}"
}
