#!/usr/bin/env bash
# Inputs a second over loopback UDP, liveness checks included, against the sound reference device:
# without security and with it. Run it on a quiet machine with at least two cores.
# Usage: bench/fuzz-rate.sh [SECONDS]   for each campaign (default: 30)
set -euo pipefail
cd "$(dirname "$0")/.."
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

sed '/^      security:/,$d' bench/fuzz-device.yaml >"$work/plain.yaml"
cp bench/fuzz-device.yaml "$work/secured.yaml"
for name in plain secured; do
  echo "control: {launch: ['$PWD/uadpspec', device, --device, $name.yaml]}" >>"$work/$name.yaml"
  echo "$name"
  ./uadpspec fuzz --device "$work/$name.yaml" --time "${1:-30}s" --report-dir "$work/$name" |
    grep -E '^  (time|inputs|messages|input rate|findings)  '
done
