#!/bin/sh
# The top rate of the smallest frames on a veth pair: netload beside tcpreplay.
# Goal: 4 times tcpreplay, and 1,488,095 frames a second, which fills 1 Gbit/s.
# Usage, as root: bench/load.sh
set -eu
. "$(dirname "$0")/load-common.sh"

# The most frames that the far end counts in a second while a command runs.
top_rate() {
  "$@" >"$work/out" 2>&1 &
  sender=$!
  far python3 - "$sender" <<'PY'
import sys, time
def count():
    line = next(l for l in open("/proc/net/dev") if l.strip().startswith("far:"))
    return time.monotonic(), int(line.split(":")[1].split()[1])
def running():
    try:
        return open(f"/proc/{sys.argv[1]}/stat").read().split()[2] != "Z"
    except OSError:
        return False
seen = []
while running():
    seen.append(count())
    time.sleep(0.25)
print(round(max(((b[1] - a[1]) / (b[0] - a[0]) for a, b in zip(seen, seen[4:])), default=0)))
PY
  wait "$sender" || cat "$work/out" >&2
}

set -- netload --device "$work/device.yaml" --class overload --scenario multicast-undirected --time 5s
"$uadpspec" "$@" --dry-run --write "$work/load.pcapng" >/dev/null
peer=$(top_rate tcpreplay -q -i near --topspeed --preload-pcap --loop 0 --duration 4 "$work/load.pcapng")
ours=$(top_rate "$uadpspec" "$@" --report-dir "$work/report")
[ "$peer" -gt 0 ] && [ "$ours" -gt 0 ] || { echo "a sender ended within a second" >&2; exit 1; }
awk -v ours="$ours" -v peer="$peer" 'BEGIN {
  printf "%-24s %10s %10s %8s\n", "", "uadpspec", "tcpreplay", "ratio"
  printf "%-24s %10d %10d %8.2f\n", "smallest frames a second", ours, peer, ours / peer
}'
