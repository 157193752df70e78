# shellcheck shell=bash
# What an installed Loopcheck must do, wherever it was installed.

# Starts an X server, and sets $display to its number.
start_display() {
    exec 3< <(exec Xvfb -displayfd 1 -nolisten tcp -screen 0 1366x768x24 2>/dev/null)
    server=$!
    read -r -t 60 -u 3 display
}

stop_display() {
    [[ -z ${server:-} ]] || kill "$server"
}

# first_recording HOME: prints the path of a recording, relative to the home, if it has any.
first_recording() {
    find "$1" -name '*.lcrec' -printf '%P\n' -quit 2>/dev/null || true
}

# export_demo HOME-OUTSIDE HOME-INSIDE COMMAND-LINE...: the demo's recording must hold values.
export_demo() {
    local recording rows
    recording=$(first_recording "$1")
    if [[ -z $recording ]]; then
        echo "The demo left no recording." >&2
        return 1
    fi
    ("${@:3}" export "$2/$recording" --output "$2/demo.csv") || return
    rows=$(grep -Ec '^[0-9]{4}-[^,]*,+-?[0-9]' "$1/demo.csv") || true
    echo "The demo stayed open, and its recording gave ${rows:-0} rows with values."
    ((rows > 0))
}

# try_demo HOME-OUTSIDE HOME-INSIDE PREFIX [WRAPPER...]: opens the demo on a display of its own,
# and exports what it recorded. The wrapper, such as chroot, sees the home under the second path.
try_demo() (
    local outside=$1 inside=$2 prefix=$3 status=0
    trap stop_display EXIT
    start_display
    local run=("${@:4}" env -i LANG=C.UTF-8 PATH=/usr/bin:/bin "HOME=$inside"
        "LOOPCHECK_HOME=$inside" "DISPLAY=:$display" QT_QPA_PLATFORM=xcb)

    "${run[@]}" timeout --kill-after=10 15 "$prefix/bin/loopcheck" --demo || status=$?
    if ((status != 124)); then
        echo "The demo did not stay open: it ended with status $status." >&2
        return 1
    fi
    export_demo "$outside" "$inside" "${run[@]}" "$prefix/bin/loopcheck-cli"
)
