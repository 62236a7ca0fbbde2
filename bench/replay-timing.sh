#!/bin/sh
# Timing error and drift of replay against tcpreplay, on a capture with a frame every millisecond.
# Usage, as root: bench/replay-timing.sh [SECONDS]
set -eu
# shellcheck source=bench/replay-common.sh
. "$(dirname "$0")/replay-common.sh"

echo "${1:-10} s at 1 ms, played once; a ratio below 1 favours uadpspec"
compare $((${1:-10} * 1000)) 1
