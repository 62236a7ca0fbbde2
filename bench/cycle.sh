#!/bin/sh
# The tester's own cycle at 100 us beside another publisher's, as tcpdump sees them.
# PEER is a command, such as an S2OPC publisher, that sends to opc.udp://127.0.0.1:4841 every 100 us.
# Usage, as root: PEER=COMMAND bench/cycle.sh
set -eu
if [ -z "${PEER:-}" ]; then
  echo "this benchmark needs PEER, a command that publishes to opc.udp://127.0.0.1:4841 every 100 us" >&2
  exit 2
fi
uadpspec=$(cd "$(dirname "$0")/.." && pwd)/uadpspec
if [ -z "${IN_OWN_NETWORK:-}" ]; then
  # Any build must happen while there is still a network.
  "$uadpspec" --version >/dev/null
  IN_OWN_NETWORK=1 exec unshare -n "$0" "$@"
fi
ip link set lo up
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cat >"$work/reader.yaml" <<'YAML'
name: a reader at 100 us
transport: {subscribes: "opc.udp://127.0.0.1:4841"}
subscriber:
  readers:
    - publisherId: {type: UInt16, value: 1}
      writerGroupId: 1
      dataSetWriterId: 1
      publishingInterval: 100us
      layout: periodic-fixed
      fields: [{name: counter, type: UInt32}]
YAML

# Records what a command sends to a socket that is open, so that neither side pays for refusals.
record() {
  name=$1
  shift
  python3 -c 'import socket, time
s = socket.socket(type=socket.SOCK_DGRAM)
s.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
s.bind(("127.0.0.1", 4841))
time.sleep(60)' &
  sink=$!
  tcpdump -q -i lo -s 64 -B 65536 -Z root --time-stamp-precision nano -w - udp dst port 4841 >"$work/$name.pcap" 2>/dev/null &
  capture=$!
  sleep 1
  "$@" >"$work/$name.out" 2>&1 || true
  sleep 1
  kill "$capture" "$sink"
  wait "$capture" "$sink" 2>/dev/null || true
}

record peer timeout 10 sh -c "exec $PEER"
record ours env JAVA_OPTS="${JAVA_OPTS:-} -Xlog:safepoint:file=$work/gc.log" \
  "$uadpspec" timing --device "$work/reader.yaml" --time 10s --report-dir "$work/report"

python3 - "$work" <<'PY'
import re, struct, sys
work = sys.argv[1]
def errors(name):
    data, at, times = open(f"{work}/{name}.pcap", "rb").read(), 24, []
    while at + 16 <= len(data):
        seconds, nanos, kept, _ = struct.unpack_from("=IIII", data, at)
        times.append(seconds * 10**9 + nanos)
        at += 16 + kept
    if len(times) < 1000:
        sys.exit(f"{name} sent only {len(times)} datagrams:\n" + open(f"{work}/{name}.out").read())
    # Both get three seconds to warm up.
    times = [time for time in times if time > times[0] + 3 * 10**9]
    found = sorted(abs(b - a - 100_000) / 1000 for a, b in zip(times, times[1:]))
    return found[len(found) // 2], found[len(found) * 99 // 100], found[-1]
ours, peer = errors("ours"), errors("peer")
print(f"{'':28}{'uadpspec':>10}{'peer':>10}{'ratio':>8}")
for name, a, b in zip(("median", "p99", "max"), ours, peer):
    print(f"{'gap error in us, ' + name:28}{a:10.2f}{b:10.2f}{a / max(b, 0.001):8.2f}")
# A pause counts from the request to its end, once the program has warmed up.
pauses = [int(nanos) / 1000 for seconds, nanos in
          re.findall(r"^\[([\d.]+)s.*Safepoint .(?:Z|Gen|G1).*Total: (\d+) ns", open(work + "/gc.log").read(), re.M) if float(seconds) > 4]
print(f"{'collector pauses':28}{len(pauses):10}{'-':>10}{'-':>8}")
print(f"{'longest pause in us':28}{max(pauses, default=0):10.0f}{'-':>10}{'-':>8}")
PY
