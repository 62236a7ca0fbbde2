#!/bin/sh
# Inputs a second over loopback UDP in a whole campaign, liveness checks included, against the sound
# reference device: without security and with it. Run it on a quiet machine with at least two cores.
# Usage: bench/fuzz-rate.sh
set -eu
# shellcheck source=bench/common.sh
. "$(dirname "$0")/common.sh"
needs /usr/bin/time

# Each check waits for the device's next cycles, so they are short.
sed 's/publishingInterval: 20ms/publishingInterval: 5ms/' "$root/bench/fuzz-device.yaml" >"$work/secured.yaml"
sed '/^      security:/,$d' "$work/secured.yaml" >"$work/plain.yaml"
heading none
for name in plain secured; do
  echo "control: {launch: ['$root/uadpspec', device, --device, $name.yaml]}" >>"$work/$name.yaml"
  timed 0 "$root/uadpspec" fuzz --device "$work/$name.yaml" --time "$(size 60 2)s" --report-dir "$work/$name" >/dev/null
  for figure in inputs messages; do
    row "$figure/s, $name" "$(awk -v figure=$figure '
      $1 == "time" { time = $2 }
      $1 == figure && NF == 2 { printf "%.0f", $2 / time }' "$work/output")" -
  done
done
