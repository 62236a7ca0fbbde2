#!/bin/sh
# Each scenario's rate as tcpdump sees it at the device, against the rate that was asked.
# Usage, as root: bench/load-rates.sh [CLASS [TIME]]. Without a class, I to III. Goal: within 2 %.
set -eu
. "$(dirname "$0")/load-common.sh"

# The kernel's own ARP and router solicitations would count as load.
echo 1 >/proc/sys/net/ipv6/conf/near/disable_ipv6
ip neighbour replace 192.0.2.2 lladdr 02:00:00:00:00:02 dev near
far ip neighbour replace 192.0.2.1 lladdr "$(ip -br link show near | awk '{ print $3 }')" dev far

measure() {
  rm -rf "$work/report"
  nsenter -t "$holder" -n tcpdump -q -i far -Q in -s 64 -B 65536 -Z root -w - >"$work/far.pcap" 2>"$work/tcpdump" &
  capture=$!
  sleep 1
  "$uadpspec" netload --device "$work/device.yaml" --class "$1" --time "$2" --report-dir "$work/report" |
    sed -n "s/^\(FAIL\|INCONCLUSIVE\|PASS\): /note: class $1: &/p"
  sleep 1
  kill "$capture"
  wait "$capture" || true
  grep -q '^0 packets dropped by kernel' "$work/tcpdump" || { cat "$work/tcpdump"; exit 1; }
  tshark -r "$work/report/evidence.pcapng" -Y 'frame.comment && udp.dstport == 4842' -T fields \
    -e frame.time_epoch -e frame.comment -e udp.srcport >"$work/labels" 2>/dev/null
  python3 "$root/bench/load-rates.py" "$work" "$1"
}

if [ $# -gt 0 ]; then
  measure "$1" "${2:-60s}"
else
  # At 0.01 %, the largest frame is followed by more than a second of silence.
  measure I 180s
  measure II 60s
  measure III 60s
fi
