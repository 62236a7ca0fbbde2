# Shared by the replay benchmarks. They run in a network namespace of their own, with a veth pair
# and no way out, and are measured by tcpdump at the pair's far end.

root=$(CDPATH='' cd "$(dirname "$0")/.." && pwd)

for tool in unshare ip tcpdump text2pcap tcpreplay; do
  command -v "$tool" >/dev/null || { echo "this benchmark needs $tool" >&2; exit 2; }
done

if [ -z "${REPLAY_BENCH_INSIDE:-}" ]; then
  "$root/uadpspec" --version >/dev/null
  REPLAY_BENCH_INSIDE=1 exec unshare -n "$0" "$@"
fi

work=$(mktemp -d)
listener=
trap '[ -z "$listener" ] || kill "$listener"; rm -rf "$work"' EXIT
trap 'exit 130' INT TERM
ip link add near type veth peer name far
ip link set near up
ip link set far up

# make_capture COUNT: that many key frames over Ethernet, exactly 1 ms apart, in $work/in.pcap.
make_capture() {
  awk -v count="$1" 'BEGIN {
    for (i = 0; i < count; i++) {
      n = sprintf("%02x %02x", i % 256, int(i / 256) % 256)
      printf "%d.%06d\n0000 02 00 00 00 00 02 02 00 00 00 00 01 b6 2c", 1700000000 + int(i / 1000), i % 1000 * 1000
      printf " f1 01 ba 08 09 64 00 %s 01 01 00 09 %s 01 00 07 %s 00 00\n", n, n, n
    }
  }' | text2pcap -q -F pcap -t '%s.%f' - "$work/in.pcap" >/dev/null 2>&1
}

# measure COUNT COMMAND...: runs a sender, and prints in microseconds the 99th percentile of the
# timing error and the error of the last frame. Both count from the first frame.
measure() {
  count=$1
  shift
  : >"$work/tcpdump.log"
  tcpdump -i far -Z "$(id -un)" -B 32768 --nano -c "$count" -w "$work/out.pcap" ether proto 0xb62c 2>"$work/tcpdump.log" &
  listener=$!
  until grep -q listening "$work/tcpdump.log"; do
    kill -0 "$listener" || { cat "$work/tcpdump.log" >&2; exit 2; }
    sleep 0.1
  done
  "$@" >"$work/sender.log" 2>&1 || { cat "$work/sender.log" >&2; exit 2; }
  # tcpdump is handed its frames once a second.
  sleep 2
  kill "$listener" 2>/dev/null || true
  wait "$listener" || true
  listener=
  tcpdump -r "$work/out.pcap" --nano -n -q -tt 2>/dev/null | awk '/^[0-9]/ {
    split($1, time, ".")
    if (!seen) { second = time[1]; nano = time[2] }
    printf "%.1f\n", (time[1] - second) * 1e6 + (time[2] - nano) / 1e3 - seen++ * 1000
  }' >"$work/errors"
  arrived=$(wc -l <"$work/errors")
  [ "$arrived" -eq "$count" ] || { echo "$arrived of $count frames arrived" >&2; exit 2; }
  echo "$(tr -d - <"$work/errors" | sort -n | sed -n "$((count * 99 / 100))p") $(tail -n 1 "$work/errors")"
}

# compare FRAMES LOOPS: plays one capture with both programs, and prints their errors and ratios.
# Leaves our error at the last frame in $drift.
compare() {
  make_capture "$1"
  total=$(($1 * $2))
  measure "$total" "$root/uadpspec" replay "$work/in.pcap" --to opc.eth://02-00-00-00-00-02 \
    --interface near --loop "$2" >"$work/ours"
  # tcpreplay's loops keep no schedule, so it is given the same traffic as one file.
  make_capture "$total"
  measure "$total" tcpreplay -q -i near "$work/in.pcap" >"$work/theirs"
  read -r _ drift <"$work/ours"
  cat "$work/ours" "$work/theirs" | awk '
    function ratio(a, b) { return b == 0 ? "-" : sprintf("%.3f", a * b < 0 ? -a / b : a / b) }
    { p99[NR] = $1; last[NR] = $2 }
    END {
      printf "%-22s %12s %12s %8s\n", "", "uadpspec", "tcpreplay", "ratio"
      printf "%-22s %12s %12s %8s\n", "p99 timing error (us)", p99[1], p99[2], ratio(p99[1], p99[2])
      printf "%-22s %12s %12s %8s\n", "drift at the end (us)", last[1], last[2], ratio(last[1], last[2])
    }'
}
