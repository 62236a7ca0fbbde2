#!/bin/sh
# check, with every rule and a 128 MB heap, against tshark, which reads the same capture without
# dissecting UADP or printing anything. The two take turns, and the median counts.
# Usage: bench/check.sh
set -eu
# shellcheck source=bench/common.sh
. "$(dirname "$0")/common.sh"
needs tshark /usr/bin/time

messages=$(size 3000000 300000)
build Traffic
traffic capture "$messages" >"$work/large.pcap"
for _ in $(seq "$(size 3 1)"); do
  timed 0 env JAVA_OPTS="-Xmx128m ${JAVA_OPTS:-}" "$root/uadpspec" check "$work/large.pcap" --device "$basic.yaml" >>"$work/ours"
  saw "$messages NetworkMessages"
  saw "0 failed, 0 warned"
  # Without a statistic to gather, a quiet tshark would not look into the frames.
  timed 0 tshark -n -q -z io,phs -r "$work/large.pcap" >>"$work/theirs"
  saw "frames:$messages"
done

rate() {
  median 1 "$1" | awk -v messages="$messages" '{ printf "%.2f", messages / $1 / 1e6 }'
}
heading tshark
row "million messages/s" "$(rate "$work/ours")" "$(rate "$work/theirs")"
row "resident memory (MB)" "$(median 2 "$work/ours")" "$(median 2 "$work/theirs")"
