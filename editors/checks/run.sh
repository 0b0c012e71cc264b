#!/usr/bin/env bash
# Starts Neovim, Helix or Emacs with the set-up that docs/editors.md gives, on a copy of fixtures/editor.
set -euo pipefail
checks=$(cd "$(dirname "$0")" && pwd -P)
root=$(cd "$checks/../.." && pwd -P)
scratch=$(mktemp -d)
cleanup() {
  if [[ -S $scratch/tmux ]]; then tmux -S "$scratch/tmux" kill-server 2>/dev/null || true; fi
  rm -rf "$scratch"
}
trap cleanup EXIT

fail() {
  echo "$1" >&2
  exit 2
}
needs() { command -v "$1" >/dev/null || fail "$1 is not on the PATH"; }

# Writes the documentation's code block in a language to a file.
set_up() {
  mkdir -p "$(dirname "$2")"
  awk -v fence='```'"$1" '$0 == "```" { inside = 0 } inside; $0 == fence { inside = 1 }' "$root/docs/editors.md" >"$2"
}

check_neovim() {
  needs nvim
  set_up lua "$XDG_CONFIG_HOME/nvim/init.lua"
  CHECK=$checks/neovim.lua nvim --headless -n Depot.swift -c 'lua dofile(vim.env.CHECK)' -c 'cquit 2'
}

check_emacs() {
  needs emacs
  [[ -f ${SWIFT_MODE:-}/swift-mode.el ]] || fail "set SWIFT_MODE to the absolute path of the folder with swift-mode.el"
  set_up elisp "$scratch/init.el"
  emacs --batch -L "$SWIFT_MODE" -l swift-mode -l "$scratch/init.el" -l "$checks/emacs.el"
}

terminal() { tmux -S "$scratch/tmux" "$@"; }

# Helix has no batch mode, so this reads its screen. A key does nothing until the server has started.
press_until() {
  local what=$1 pattern=$2
  shift 2
  for _ in {1..30}; do
    terminal send-keys "$@"
    for _ in {1..4}; do
      sleep 1
      if terminal capture-pane -p | grep -E "$pattern" >/dev/null; then echo "ok $what" && return; fi
    done
  done
  terminal capture-pane -p
  echo "FAILED $what"
  exit 1
}

check_helix() {
  needs hx
  needs tmux
  set_up toml "$XDG_CONFIG_HOME/helix/languages.toml"
  terminal -u -f /dev/null new-session -d -x 120 -y 30 hx Depot.swift
  press_until start 'NOR +Depot\.swift' ''
  press_until definition 'NOR +Vehicles\.swift.* 10:' /load Enter gd
  press_until hover 'Adds to the cargo, if it fits\.' Space k
  press_until references 'Depot\.swift:2' gr
}

case ${1:-} in neovim | helix | emacs) ;; *) fail "usage: $0 neovim|helix|emacs" ;; esac
[[ -f $root/dist/swiftdex.cjs ]] || fail "run npm run build first"
mkdir "$scratch/bin"
ln -s "$root/dist/swiftdex.cjs" "$scratch/bin/swiftdex"
export PATH=$scratch/bin:$PATH XDG_CONFIG_HOME=$scratch/config XDG_CACHE_HOME=$scratch XDG_STATE_HOME=$scratch
cp -R "$root/fixtures/editor" "$scratch/Demo"
cd "$scratch/Demo"
git init --quiet
"check_$1"
