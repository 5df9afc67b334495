# Sourced by the scripts that check many things in turn.

# Says what is checked, and ends the script unless the command succeeds.
check() {
    echo "$1"
    shift
    "$@" || { echo "That failed." >&2; exit 1; }
}

has() { grep -q -- "$1" "$2"; }
lacks() { [[ -f $2 ]] && ! grep -qF -- "$1" "$2"; }

# Tries a command for two minutes, until it succeeds.
soon() {
    for _ in {1..240}; do
        "$@" &>/dev/null && return
        sleep 0.5
    done
    false
}

# Gives the game empty folders for a player's files, below $1. Mesa keeps its own cache.
use_home() {
    export MESA_SHADER_CACHE_DIR=${MESA_SHADER_CACHE_DIR:-${XDG_CACHE_HOME:-$HOME/.cache}}
    export XDG_DATA_HOME=$1/data XDG_CONFIG_HOME=$1/config XDG_CACHE_HOME=$1/cache
}
