#!/bin/sh
# The generated parser on the first message of open62541-basic, measured by JMH. BENCH_DECODER may
# name a peer: a program that takes a message in hex, decodes it over and over with open62541, and
# prints how many it did in a second.
# Usage: bench/parser.sh
set -eu
# shellcheck source=bench/common.sh
. "$(dirname "$0")/common.sh"

jmh=$root/target/bench/jmh
if [ ! -d "$jmh" ]; then
  needs mvn
  mvn -q -B -f "$root/bench/jmh.xml" org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy-dependencies \
    -DoutputDirectory="$jmh" >&2 || { rm -rf "$jmh"; echo "this benchmark needs JMH, which Maven could not fetch" >&2; exit 2; }
fi
build Parsing "$jmh/*" -processor org.openjdk.jmh.generators.BenchmarkProcessor

message=$(od -An -v -tx1 -j 82 -N 37 "$basic.pcap" | tr -d ' \n')
"${jdk}java" -XX:+UseSerialGC -cp "$classes:$root/cli/target/lib/*:$jmh/*" org.openjdk.jmh.Main -p hex="$message" \
  -f 1 -wi "$(size 3 1)" -w 1s -i "$(size 3 1)" -r 1s -foe true -rf scsv -rff "$work/scores" >"$work/output" 2>&1 ||
  { tail "$work/output" >&2; exit 1; }

millions() {
  awk '{ printf "%.2f", $1 / 1e6 }'
}
score() {
  grep -F "Parsing.$1" "$work/scores" | cut -d ';' -f 5 | millions
}
peer=-
if [ -n "${BENCH_DECODER:-}" ]; then
  "$BENCH_DECODER" "$message" >"$work/peer"
  peer=$(millions <"$work/peer")
else
  echo "note: no peer, as BENCH_DECODER names no program"
fi
heading open62541
row "parser alone, million messages/s" "$(score parser)" "$peer"
row "whole decoder, million messages/s" "$(score decoder)" "$peer"
