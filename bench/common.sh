# Shared by the benchmarks that need no network namespace.

root=$(CDPATH='' cd "$(dirname "$0")/.." && pwd)
jdk=${JAVA_HOME:+$JAVA_HOME/bin/}
basic=$root/pcaps/open62541-basic

needs() {
  for tool; do
    command -v "$tool" >/dev/null || { echo "this benchmark needs $tool" >&2; exit 2; }
  done
}

needs "${jdk}javac"
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
trap 'exit 130' INT TERM

# This builds the program and records its classes, which is no part of any measurement.
"$root/uadpspec" check "$basic.pcap" >/dev/null

# size FULL QUICK
size() {
  if [ -z "${BENCH_QUICK:-}" ]; then echo "$1"; else echo "$2"; fi
}

# build CLASS [CLASSPATH [OPTION...]]: compiles a program of this folder against uadpspec, into $classes.
build() {
  classes=$root/target/bench/$1
  source=$root/bench/$1.java
  path="$root/cli/target/lib/*${2:+:$2}"
  shift $(($# > 1 ? 2 : 1))
  if [ ! -d "$classes" ] || [ -n "$(find "$source" "$root/cli/target/uadpspec.jar" -newer "$classes")" ]; then
    rm -rf "$classes"
    mkdir -p "$classes"
    "${jdk}javac" -J-XX:TieredStopAtLevel=1 -cp "$path" -d "$classes" "$@" "$source" || { rm -rf "$classes"; exit 1; }
  fi
}

traffic() {
  "${jdk}java" -XX:+UseSerialGC -cp "$root/target/bench/Traffic" Traffic "$@"
}

# timed CODE COMMAND...: runs a command that must end with CODE, and prints its seconds and its
# largest resident size in MB. Its output is left in $work/output.
timed() {
  code=$1
  shift
  status=0
  /usr/bin/time -q -o "$work/time" -f '%e %M' "$@" >"$work/output" 2>&1 || status=$?
  [ "$status" -eq "$code" ] || { tail "$work/output" >&2; echo "$1 ended with $status" >&2; exit 1; }
  awk '{ printf "%s %.0f\n", $1, $2 / 1024 }' "$work/time"
}

# saw TEXT: no figure counts unless the last command did the whole work.
saw() {
  grep -qF -e "$1" "$work/output" || { tail "$work/output" >&2; echo "expected: $1" >&2; exit 1; }
}

# median COLUMN FILE
median() {
  cut -d ' ' -f "$1" "$2" | sort -n | awk '{ value[NR] = $1 } END { print value[int((NR + 1) / 2)] }'
}

# heading PEER
heading() {
  printf '%-44s %12s %12s %8s\n' '' uadpspec "$1" ratio
}

# row LABEL OURS THEIRS
row() {
  awk -v label="$1" -v ours="$2" -v theirs="$3" 'BEGIN {
    printf "%-44s %12s %12s %8s\n", label, ours, theirs, theirs + 0 == 0 ? "-" : sprintf("%.2f", ours / theirs)
  }'
}
