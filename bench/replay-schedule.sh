#!/bin/sh
# Whether a long replay ends within 1 ms of its schedule: one second of frames, looped. Fails if not.
# Usage, as root: bench/replay-schedule.sh [SECONDS]
set -eu
# shellcheck source=bench/replay-common.sh
. "$(dirname "$0")/replay-common.sh"

echo "1 s at 1 ms, looped ${1:-60} times; a ratio below 1 favours uadpspec"
compare 1000 "${1:-60}"
if awk -v drift="$drift" 'BEGIN { exit !(drift > -1000 && drift < 1000) }'; then
  echo "uadpspec ended within 1 ms of its schedule"
else
  echo "uadpspec MISSED its schedule by more than 1 ms"
  exit 1
fi
