# Sourced by the other scripts: the system packages that they need, by their Debian names.

build_packages=(build-essential cmake pkg-config xorg-dev libwayland-dev libxkbcommon-dev
    wayland-protocols libasound2-dev libegl1 libgl1 libgl1-mesa-dri)
headless_packages=(xvfb xauth)
test_packages=(xdotool x11-utils assimp-utils glslang-tools fonts-dejavu-core weston)

# For the drivers and toolchains that the scripts fetch or build.
tools_cache=${DRIVERS_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/riddle-isle-tools}

# Installs those of the named packages that are missing. Where it cannot, it lists them.
need_packages() {
    if ! command -v apt-get >/dev/null || ! command -v dpkg-query >/dev/null; then
        echo "This needs your system's equivalents of these Debian packages: $*" >&2
        return
    fi
    local package missing=() as_root=()
    for package in "$@"; do
        [[ $(dpkg-query -W -f='${Status}' "$package" 2>/dev/null) == *"ok installed"* ]] || missing+=("$package")
    done
    ((${#missing[@]})) || return 0
    echo "Installing missing packages: ${missing[*]}" >&2
    ((EUID == 0)) || as_root=(sudo)
    # One stale source fails the update, but need not stop the install.
    "${as_root[@]}" apt-get update -qq >&2 || true
    if ! "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq "${missing[@]}" >&2; then
        echo "Could not install them. As root, run: apt-get install ${missing[*]}" >&2
        exit 1
    fi
}

# Runs a command on a display of its own.
on_virtual_display() {
    env -u WAYLAND_DISPLAY xvfb-run --auto-servernum --server-args="-screen 0 1280x1024x24 -noreset" "$@"
}
