#!/usr/bin/env bash
# readme_run.sh CACHE COMPILER-CACHE SOURCE.tar COMMAND...: runs each ./dev command as the first
# thing done on a bare Debian system.
set -euo pipefail
((EUID == 0)) || exec sudo bash "$0" "$@"
source tools/clean_root.sh
source tools/smoke.sh
cache=$1
compiler_cache=$2
sources=$3

# Becomes the command, run in the root. Its mounts are its own, and end with it.
enter() {
    # shellcheck disable=SC2016
    exec unshare --mount sh -ec '
        mount -t proc proc "$1/proc"
        mount -t devpts -o newinstance,ptmxmode=666 devpts "$1/dev/pts"
        mount --bind "$2" "$1/root/.cache/ccache"
        root=$1 && shift 2
        exec chroot "$root" "$@"' sh "$root" "$compiler_cache" \
        env -i -C /root/loopcheck HOME=/root LANG=C.UTF-8 PATH=/usr/sbin:/usr/bin:/sbin:/bin \
        "http_proxy=${http_proxy:-}" "$@"
}

# The demo must start to record, stay open, and close in order when it is told to.
try_run() {
    local home=/root/Documents/Loopcheck demo waited=0
    start_display
    enter "DISPLAY=:$display" ./dev run &
    demo=$!
    until [[ $(first_recording "$root$home") ]]; do
        kill -0 "$demo" || return 1
        # Installing and building may take any time, but the program itself may not.
        if [[ -x $root/root/loopcheck/build/bin/loopcheck ]] && ((++waited > 60)); then
            echo "The demo began no recording within a minute." >&2
            kill "$demo"
            return 1
        fi
        sleep 1
    done
    sleep 15
    kill "$demo" && wait "$demo" &&
        export_demo "$root$home" "$home" enter build/bin/loopcheck-cli
}

try_command() (
    set -e
    trap 'stop_display; remove_root' EXIT
    make_root "$cache"
    mkdir -p "$compiler_cache" "$root/root/.cache/ccache" "$root/root/loopcheck"
    tar -xf "$sources" -C "$root/root/loopcheck"
    case $1 in
    run) try_run ;;
    build) (enter ./dev build) && (enter build/bin/loopcheck-cli --version) ;;
    *) (enter ./dev "$1") ;;
    esac
)

status=0
for command in "${@:4}"; do
    log=$cache/readme-$command.log
    started=$SECONDS
    echo "./dev $command in a clean root; the log is $log"
    # As a condition, it would run with "set -e" off.
    set +e
    try_command "$command" >"$log" 2>&1
    result=$?
    set -e
    if ((result == 0)); then
        echo "./dev $command passed in $((SECONDS - started)) s."
    else
        tail -n 30 "$log" >&2
        echo "./dev $command failed." >&2
        status=1
    fi
done
exit $status
