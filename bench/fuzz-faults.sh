#!/usr/bin/env bash
# Time to each trap of the reference device over loopback UDP: the fuzzer beside blind mutation.
# Usage: bench/fuzz-faults.sh [SECONDS]   for each campaign (default: 10)
set -euo pipefail
cd "$(dirname "$0")/.."
mvn -q -B -Dquick -DskipTests package >&2
findings=$(mktemp -d)
trap 'rm -rf "$findings"' EXIT
java -XX:+UseSerialGC -cp "fuzz/target/test-classes:cli/target/lib/*" \
  org.uadpspec.fuzz.campaign.FaultTimes bench/fuzz-device.yaml "${1:-10}" "$findings"
