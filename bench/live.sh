#!/bin/sh
# test, writing its evidence, on a publisher that sends a known number of messages over loopback, one
# every 100 us. Fails if one of them is not judged. BENCH_PORT picks another port.
# Usage: bench/live.sh [SECONDS]
set -eu
# shellcheck source=bench/common.sh
. "$(dirname "$0")/common.sh"

seconds=${1:-60}
sent=$((seconds * 10000))
port=${BENCH_PORT:-24839}
build Traffic
{
  sed -e "s/:4840/:$port/" -e 's/20ms/100us/' "$basic.yaml"
  echo "control:"
  echo "  launch: ['${jdk}java', -XX:+UseSerialGC, -cp, '$classes', Traffic, publish, '$sent', '$port']"
} >"$work/device.yaml"

# The run outlasts the messages. Their timing is not the subject here, so any verdict will do.
"$root/uadpspec" test --device "$work/device.yaml" --time "$((seconds + 2))s" --report-dir "$work/report" >"$work/output" 2>&1 || true
saw "NetworkMessages"
judged=$(sed -n 's/.*"networkMessages" *: *\([0-9]*\).*/\1/p' "$work/report/report.json" | head -n 1)
heading -
row "frames dropped of $sent at 100 us" $((sent - judged)) -
[ "$judged" -eq "$sent" ]
