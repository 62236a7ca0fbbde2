#!/bin/sh
# check of 60 messages, which is nearly all start-up, against tshark listing the same capture.
# Usage: bench/check-small.sh
set -eu
# shellcheck source=bench/common.sh
. "$(dirname "$0")/common.sh"
needs tshark /usr/bin/time

for _ in $(seq "$(size 7 1)"); do
  timed 0 "$root/uadpspec" check "$basic.pcap" --device "$basic.yaml" >>"$work/ours"
  saw "60 NetworkMessages"
  timed 0 tshark -n -r "$basic.pcap" >>"$work/theirs"
done
heading tshark
row "whole process (s)" "$(median 1 "$work/ours")" "$(median 1 "$work/theirs")"
