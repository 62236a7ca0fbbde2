#!/bin/sh
# Time and memory at a large size, with a tenth of that size as the peer, both in a 128 MB heap. Time
# should grow ten times at most. The heap in use after the last collection should not grow, except
# with the number of publishers.
# Usage: bench/growth.sh
set -eu
# shellcheck source=bench/common.sh
. "$(dirname "$0")/common.sh"
needs /usr/bin/time

build Traffic
build Simulated
# Each collection of the young generation leaves what is in use, and some garbage that was promoted.
options="-Xmx128m -Xmn16m -Xlog:gc:file=$work/gc::filecount=0"

check() {
  code=$1
  shift
  traffic "$@" | timed "$code" env JAVA_OPTS="$options" "$root/uadpspec" check -
  saw "$2 NetworkMessages"
}

messages() {
  check 0 capture "$1"
}

publishers() {
  check 0 capture $(($1 * 100)) "$1"
}

findings() {
  check 0 faulty "$1"
  saw "$(($1 - 1)) more like it"
}

minutes() {
  # shellcheck disable=SC2086 # several words
  timed 0 "${jdk}java" -XX:+UseSerialGC $options -cp "$classes:$root/cli/target/lib/*" Simulated \
    "$root/profiles/reference.yaml" "$1"
  saw PASS
}

heap() {
  sed -n 's/.*->\([0-9]*\)M.*/\1/p' "$work/gc" | tail -n 1
}

# grow WHAT SIZE
grow() {
  "$1" $(($2 / 10)) >"$work/small"
  small=$(heap)
  "$1" "$2" >"$work/large"
  row "$2 $1, time (s)" "$(median 1 "$work/large")" "$(median 1 "$work/small")"
  row "$2 $1, heap (MB)" "$(heap)" "${small:--}"
}

heading a-tenth
grow messages "$(size 30000000 1000000)"
grow publishers "$(size 10000 1000)"
grow findings "$(size 1000000 500000)"
grow minutes "$(size 60 10)"
