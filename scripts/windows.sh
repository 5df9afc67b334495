# Sourced after packages.sh: building for Windows on Linux, and running the result under Wine.

windows_target=x86_64-pc-windows-gnu

# Makes the build for an archive, in target/$windows_target/archive.
build_for_windows() (
    need_packages "${build_packages[@]}" g++-mingw-w64-x86-64
    local options=() static=$tools_cache/static
    if ! timeout 60 rustup target add $windows_target &>/dev/null; then
        use_standard_library_source
        options=(-Zbuild-std)
    fi
    # With only the archive in the first folder searched, the program needs no libstdc++-6.dll.
    install -Dp "$(x86_64-w64-mingw32-g++ -print-file-name=libstdc++.a)" -t "$static"
    cargo rustc "${options[@]}" --locked --profile archive --target $windows_target --bin riddle-isle -- -L "$static"
)

# Where rustup has no such target, conda-forge's Rust can build the standard library itself.
use_standard_library_source() {
    local rust=$tools_cache/rust version=1.95.0 object
    if [[ ! -d $rust ]]; then
        command -v micromamba >/dev/null || { echo "Install Rust's $windows_target target, or micromamba." >&2; exit 1; }
        micromamba create -q -y -p "$rust" -c conda-forge --no-deps \
            rust=$version rust-std-x86_64-unknown-linux-gnu=$version rust-src=$version >&2
    fi
    export PATH=$rust/bin:$PATH RUSTC_BOOTSTRAP=1
    local startup=$rust/lib/rustlib/$windows_target/lib
    mkdir -p "$startup"
    for object in rsbegin rsend; do
        [[ -f $startup/$object.o ]] || rustc --target $windows_target --emit=obj -o "$startup/$object.o" \
            "$rust/lib/rustlib/src/rust/library/rtstartup/$object.rs"
    done
}

# Makes the Wine prefix that `wine` then uses. It needs a display.
prepare_wine() {
    export WINEPREFIX=$tools_cache/wine WINEDEBUG=-all,err+module
    export WINEDLLOVERRIDES="mscoree,mshtml=;winemenubuilder.exe=d"
    [[ -d $WINEPREFIX ]] || wineboot -i >&2
    # Windows 10 has this library, and Wine 8 lacks it.
    local library=$WINEPREFIX/drive_c/windows/system32/bcryptprimitives.dll
    [[ -f $library ]] || x86_64-w64-mingw32-gcc -shared -xc - -o "$library" -ladvapi32 <<'C'
char SystemFunction036(void *bytes, unsigned long count);
__declspec(dllexport) int ProcessPrng(void *bytes, unsigned long long count) { return SystemFunction036(bytes, count); }
C
}
