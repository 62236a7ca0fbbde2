#!/bin/sh
# Runs `test` against the sound `device` over loopback UDP, again and again, on busy cores.
# It prints how often each exit code came, and fails if any run failed a requirement.
#
#   bench/soak.sh [RUNS [PARALLEL [BURNERS]]]    defaults: 50, 4, and one burner for each core
#
# Each lane has two ports, counted from SOAK_PORT (24840). Reports of runs that did not pass are kept.
set -eu

root=$(CDPATH='' cd "$(dirname "$0")/.." && pwd)
runs=${1:-50}
lanes=${2:-4}
burners=${3:-$(getconf _NPROCESSORS_ONLN)}
first_port=${SOAK_PORT:-24840}

for count in "$runs" "$lanes" "$first_port" "1$burners"; do
  case $count in
    0* | *[!0-9]*) echo "usage: $0 [RUNS [PARALLEL [BURNERS]]]" >&2; exit 2 ;;
  esac
done

"$root/uadpspec" --version >/dev/null
work=$(mktemp -d)
: >"$work/exits"
busy=
workers=

# lane N: the runs N, N + lanes and so on, each with its number for a seed.
lane() {
  profile=$work/lane-$1.yaml
  port=$((first_port + 2 * ($1 - 1)))
  sed -e "s/:4841\$/:$port/" -e "s/:4842\$/:$((port + 1))/" "$root/profiles/reference.yaml" >"$profile"
  echo "control: {launch: ['$root/uadpspec', device, --device, '$profile'], startupTime: 60s}" >>"$profile"
  tester=
  trap '[ -z "$tester" ] || kill "$tester"; wait; exit 130' TERM
  for run in $(seq "$1" "$lanes" "$runs"); do
    "$root/uadpspec" test --device "$profile" --seed "$run" --report-dir "$work/$run" >"$work/$run.txt" 2>&1 &
    tester=$!
    code=0
    wait "$tester" || code=$?
    echo "$code" >>"$work/exits"
    echo "run $run: exit $code"
    [ "$code" != 0 ] || rm -r "${work:?}/$run" "$work/$run.txt"
  done
}

finish() {
  # shellcheck disable=SC2086 # lists of process ids
  kill $busy $workers 2>/dev/null || true
  wait
  sort -n "$work/exits" | uniq -c | awk '{ print "exit " $2 ": " $1 " runs" }'
  if grep -qv '^0$' "$work/exits"; then
    echo "The runs that did not pass are in $work"
  else
    rm -rf "$work"
  fi
}
trap finish EXIT
trap 'exit 130' INT TERM

for _ in $(seq "$burners"); do
  while :; do :; done &
  busy="$busy $!"
done
for n in $(seq "$lanes"); do
  lane "$n" &
  workers="$workers $!"
done
for worker in $workers; do
  wait "$worker"
done
workers=

# Exit 3 is what a late tester should give, but a soak in which no run passed has shown nothing.
! grep -qv '^[03]$' "$work/exits" && grep -q '^0$' "$work/exits"
