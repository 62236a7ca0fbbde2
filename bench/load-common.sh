# Sourced by the load benchmarks: a network of their own, with the reference device behind a veth
# pair. The interface here is `near`, and `far COMMAND` runs a command at the device's end.
root=$(cd "$(dirname "$0")/.." && pwd)
uadpspec=$root/uadpspec
if [ -z "${IN_OWN_NETWORK:-}" ]; then
  # Any build must happen while there is still a network.
  "$uadpspec" --version >/dev/null
  IN_OWN_NETWORK=1 exec unshare -n "$0" "$@"
fi

work=$(mktemp -d)
unshare -n sleep 3600 &
holder=$!
device=
trap 'kill $device $holder; wait 2>/dev/null; rm -rf "$work"' EXIT
trap 'exit 130' INT TERM
until [ "$(readlink /proc/$holder/ns/net)" != "$(readlink /proc/self/ns/net)" ]; do sleep 0.05; done
far() { nsenter -t "$holder" -n "$@"; }

ip link add near type veth peer name far address 02:00:00:00:00:02 netns "$holder"
ip address add 192.0.2.1/24 dev near
far ip address add 192.0.2.2/24 dev far
ip link set lo up
ip link set near up
far ip link set far up

sed -e 's/127.0.0.1:4841/192.0.2.1:4841/' -e 's/127.0.0.1:4842/192.0.2.2:4842/' \
  "$root/profiles/reference.yaml" >"$work/far.yaml"
sed 's/^transport:/&\n  interface: near/' "$work/far.yaml" >"$work/device.yaml"
echo 'netload: {mac: 02-00-00-00-00-02}' >>"$work/device.yaml"
nsenter -t "$holder" -n "$uadpspec" device --device "$work/far.yaml" >/dev/null &
device=$!
