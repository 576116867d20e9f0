# Sourced by the scripts that build. Says what to install when a tool is missing.
require_toolchain() {
  local tool
  for tool in "${JAVA_HOME:+$JAVA_HOME/bin/}javac" mvn; do
    if ! command -v "$tool" >/dev/null; then
      echo "matchgrid: $tool is missing. Building needs a JDK (17 or later) and Maven;" \
        "on Debian: apt-get install default-jdk-headless maven" >&2
      exit 2
    fi
  done
}
