# Sourced after packages.sh: the builds that the checks run. Each function prints the program's path.

# The release whose commands and stored files must go on working.
first_release=92c13b4

# Builds the checkout. Arguments go to cargo. RIDDLE_ISLE names a program to take instead.
present_build() {
    [[ -z ${RIDDLE_ISLE:-} ]] || { echo "$RIDDLE_ISLE"; return; }
    need_packages "${build_packages[@]}" jq
    cargo build --locked --message-format=json-render-diagnostics "$@" | jq -r '.executable // empty'
}

first_release_build() {
    local folder=$tools_cache/$first_release
    if [[ ! -x $folder/riddle-isle ]]; then
        need_packages "${build_packages[@]}"
        mkdir -p "$folder/source"
        git archive $first_release | tar -x -C "$folder/source"
        cargo build --release --locked --manifest-path "$folder/source/Cargo.toml" --target-dir "$folder/source/target"
        mv "$folder/source/target/release/riddle-isle" "$folder"
        rm -r "$folder/source"
    fi
    echo "$folder/riddle-isle"
}
