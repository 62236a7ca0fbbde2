"""Holds tcpdump's capture of a netload run against the rates in its report. See load-rates.sh."""
import bisect, itertools, json, struct, sys

work, load_class = sys.argv[1:]
labels = [line.rstrip("\n").split("\t") for line in open(work + "/labels")]
exchange = struct.pack(">HH", int(labels[0][2]), 4842)
data, at, frames = open(work + "/far.pcap", "rb").read(), 24, []
while at + 16 <= len(data):
    seconds, micros, kept, length = struct.unpack_from("=IIII", data, at)
    if data[at + 50:at + 54] != exchange:
        frames.append((seconds + micros / 1e6, max(60, length) + 24))
    at += 16 + kept
times = [time for time, _ in frames]

# The exchange's messages bear the running scenario's name, and the last one follows its load. A
# scenario that was tried again is measured with the pause between its tries: use a quiet machine.
spans, start = {}, 0
for name, messages in itertools.groupby(labels, lambda label: label[1].split(":")[0]):
    end = float(list(messages)[-1][0])
    spans[name] = frames[bisect.bisect(times, start):bisect.bisect(times, end)]
    start = end


def share(name, seen, asked):
    """The load from the first frame to the last, in percent of 100 Mbit/s."""
    if "malformed" in name:
        # A few frames of very different sizes: what was asked is ten a second.
        return asked * (len(seen) - 1) / (seen[-1][0] - seen[0][0]) / 10
    gaps = [b[0] - a[0] for a, b in zip(seen, seen[1:])]
    if name.startswith("arp-request") and max(gaps) > 0.5:
        # Bursts and pauses: only whole rounds count.
        seen = seen[:2 + max(i for i, gap in enumerate(gaps) if gap > 0.5)]
    return sum(size for _, size in seen[:-1]) * 8 / (seen[-1][0] - seen[0][0]) / 1e6


rows = next(e for e in json.load(open(work + "/report/report.json"))["exhibits"] if e["kind"] == "grid")["rows"]
asked = {row["name"]: row["figures"][0]["value"] for row in rows if row["figures"] and row["figures"][0]["value"]}
errors = []
for name, rate in asked.items():
    seen = spans.get(name, [])
    if len(seen) < 2:
        print(f"note: class {load_class}: {name} has too few frames to measure")
        continue
    errors.append(abs(share(name, seen, rate) / rate - 1))
    print(f"{name:32} asked {rate:8.4f} %  off by {100 * errors[-1]:.2f} % in {len(seen)} frames")
close = sum(error <= 0.02 for error in errors)
print(f"note: class {load_class}: the worst is off by {100 * max(errors):.2f} %\n{'':40} uadpspec asked ratio")
print(f"{'class ' + load_class + ', scenarios within 2 percent':40} {close:8} {len(asked):5} {close / len(asked):5.2f}")
