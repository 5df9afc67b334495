# Sourced after packages.sh: the builds that the checks run. Each function prints the program's path.

# The releases whose commands and stored files must go on working, oldest first.
releases=(92c13b4 5fb3eb6)

# Builds the checkout, in the profile $1 or as `scripts/play` does. RIDDLE_ISLE names a program to take instead.
present_build() {
    [[ -z ${RIDDLE_ISLE:-} ]] || { echo "$RIDDLE_ISLE"; return; }
    need_packages "${build_packages[@]}" jq
    cargo build --locked --message-format=json-render-diagnostics --profile "${1:-release}" | jq -r '.executable // empty'
}

# Builds the release $1, once.
release_build() {
    local folder=$tools_cache/$1
    if [[ ! -x $folder/riddle-isle ]]; then
        need_packages "${build_packages[@]}"
        mkdir -p "$folder/source"
        git archive "$1" | tar -x -C "$folder/source"
        cargo build --release --locked --manifest-path "$folder/source/Cargo.toml" --target-dir "$folder/source/target"
        mv "$folder/source/target/release/riddle-isle" "$folder"
        rm -r "$folder/source"
    fi
    echo "$folder/riddle-isle"
}
