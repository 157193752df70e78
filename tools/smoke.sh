# shellcheck shell=bash
# What an installed Loopcheck must do, wherever it was installed.

# try_demo HOME-OUTSIDE HOME-INSIDE PREFIX [WRAPPER...]: opens the demo on a display of its own,
# and exports what it recorded. The wrapper, such as chroot, sees the home under the second path.
try_demo() (
    local outside=$1 inside=$2 prefix=$3 display status=0 recording rows
    exec 3< <(exec Xvfb -displayfd 1 -nolisten tcp -screen 0 1366x768x24 2>/dev/null)
    server=$!
    trap 'kill "$server"' EXIT
    read -r -t 60 -u 3 display
    local run=("${@:4}" env -i LANG=C.UTF-8 PATH=/usr/bin:/bin "HOME=$inside"
        "LOOPCHECK_HOME=$inside" "DISPLAY=:$display" QT_QPA_PLATFORM=xcb)

    "${run[@]}" timeout --kill-after=10 15 "$prefix/bin/loopcheck" --demo || status=$?
    if ((status != 124)); then
        echo "The demo did not stay open: it ended with status $status." >&2
        return 1
    fi
    recording=$(cd "$outside" && find Recordings -name '*.lcrec' -print -quit) || true
    if [[ -z $recording ]]; then
        echo "The demo left no recording." >&2
        return 1
    fi
    "${run[@]}" "$prefix/bin/loopcheck-cli" export "$inside/$recording" --output "$inside/demo.csv"
    rows=$(grep -Ec '^[0-9]{4}-[^,]*,+-?[0-9]' "$outside/demo.csv") || true
    echo "The demo stayed open, and its recording gave ${rows:-0} rows with values."
    ((rows > 0))
)
