#!/usr/bin/env bash
# Has a headless Neovim, with its own LSP client, ask the built server about fixtures/editor.
set -euo pipefail
cd "$(dirname "$0")/.."
command -v nvim >/dev/null || { echo "nvim is not on the PATH" >&2; exit 2; }
node scripts/build.js
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cp -R fixtures/editor "$scratch/Demo"
export SWIFTDEX="$PWD/dist/swiftdex.cjs" CHECK="$PWD/scripts/check-neovim.lua"
export XDG_CACHE_HOME="$scratch" XDG_STATE_HOME="$scratch"
cd "$scratch/Demo"
nvim --headless --clean -n Depot.swift -c 'lua dofile(vim.env.CHECK)' -c 'cquit 2'
