# Sourced by the scripts that run the Python package. They all run it from its wheel.

# find_python MODULE...
# Prints the first interpreter that has these modules. PYTHON, if set, is the only one tried.
find_python() {
  local python pythons=(python3 /usr/bin/python3)
  [[ -z ${PYTHON:-} ]] || pythons=("$PYTHON")
  for python in "${pythons[@]}"; do
    if "$python" -c "$(printf 'import %s\n' "$@")" 2>/dev/null; then
      command -v "$python"
      return
    fi
  done
  return 1
}

# build_wheel ROOT
build_wheel() {
  (cd "$1" && mvn -B -ntp -q -Dstyle.color=never -Dmaven.test.skip -pl modules/python -am package) >&2 </dev/null
}

# install_wheel ROOT PYTHON FOLDER
# Debian's Python comes without pip, and unpacking a pure wheel installs it as well.
install_wheel() {
  local wheel
  wheel=$(ls -t "$1"/modules/python/target/matchgrid-*.whl | head -n 1)
  if "$2" -c 'import pip' 2>/dev/null; then
    PIP_ROOT_USER_ACTION=ignore "$2" -m pip install --quiet --disable-pip-version-check --no-index --no-deps --target "$3" "$wheel"
  else
    "$2" -m zipfile -e "$wheel" "$3"
  fi
}
