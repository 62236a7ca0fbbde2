#!/bin/sh
# Each scenario's rate as tcpdump sees it at the device, against the rate that was asked.
# Usage, as root: bench/load-rates.sh [CLASS [TIME]]. Goal: within 2 %.
set -eu
. "$(dirname "$0")/load-common.sh"

set -- netload --device "$work/device.yaml" --class "${1:-III}" --time "${2:-60s}"
nsenter -t "$holder" -n tcpdump -q -i far -Q in -s 64 -B 65536 -Z root -w - >"$work/far.pcap" 2>"$work/tcpdump" &
capture=$!
sleep 1
"$uadpspec" "$@" --report-dir "$work/report" | sed -n '/^FAIL\|^INCONCLUSIVE\|^WARN\|^PASS/,/^$/p'
sleep 1
kill "$capture"
wait "$capture" || true
grep 'dropped by kernel' "$work/tcpdump"
tshark -r "$work/report/evidence.pcapng" -Y frame.comment -T fields -e frame.time_epoch -e frame.comment -e udp.srcport >"$work/labels" 2>/dev/null

python3 - "$work" <<'PY'
import bisect, json, struct, sys
work = sys.argv[1]
# The exchange's frames bear the name of the scenario that was running. A scenario that had to be
# tried again is measured with the pause between its tries, so use a quiet machine.
labels = [line.rstrip("\n").split("\t") for line in open(work + "/labels")]
starts = [(float(t), c.split(":")[0]) for i, (t, c, _) in enumerate(labels)
          if i == 0 or c.split(":")[0] != labels[i - 1][1].split(":")[0]]
exchange = struct.pack(">HH", int(labels[0][2]), 4842)
data, at, frames = open(work + "/far.pcap", "rb").read(), 24, []
while at + 16 <= len(data):
    seconds, micros, kept, length = struct.unpack_from("=IIII", data, at)
    if data[at + 50:at + 54] != exchange:
        frames.append((seconds + micros / 1e6, max(60, length) + 24))
    at += 16 + kept
times = [time for time, _ in frames]
spans = {name: (start, end) for (start, name), (end, _) in zip(starts, starts[1:] + [(1e12, "")])}
rows = next(e for e in json.load(open(work + "/report/report.json"))["exhibits"] if e["kind"] == "grid")["rows"]
errors = []
for row in rows:
    asked = row["figures"] and row["figures"][0]["value"]
    if not asked or row["name"] not in spans:
        continue
    # A scenario starts between two messages of the exchange, and follows a pause of a cycle at least.
    start, end = spans[row["name"]]
    mine = frames[bisect.bisect(times, start + 0.005):bisect.bisect(times, end - 0.025)]
    if len(mine) < 8 or mine[-1][0] - mine[0][0] < 0.2:
        print(f"{row['name']:32} asked {asked:8.4f} %  too short to measure")
        continue
    seen = sum(size for _, size in mine[:-1]) * 8 / (mine[-1][0] - mine[0][0]) / 1e6
    if row["name"].count("malformed"):
        # A few frames of very different sizes: their spacing is what was asked.
        seen = asked * (len(mine) - 1) / (mine[-1][0] - mine[0][0]) / 10
    errors.append(abs(seen / asked - 1))
    print(f"{row['name']:32} asked {asked:8.4f} %  seen {seen:8.4f} %  ratio {seen / asked:.4f}")
close = sum(error <= 0.02 for error in errors)
print(f"the worst is off by {100 * max(errors):.2f} %\n{'':32} uadpspec asked ratio")
print(f"{'scenarios within 2 percent':32} {close:8} {len(errors):5} {close / len(errors):5.2f}")
PY
