#!/usr/bin/env bash
# Installs the last commit from its tarball and from git, outside the checkout, and uses each installation.
set -euo pipefail
repository=$(cd "$(dirname "$0")/.." && pwd -P)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# Large enough to be indexed by workers. It imports Foundation, so it needs the catalogs.
mkdir "$scratch/Demo"
for n in 1 2 3; do
  printf 'import Foundation\nfunc size%s(_ data: Data) -> Int { data.count }\n// %01100000d\n' "$n" 0 >"$scratch/Demo/$n.swift"
done

check() {
  local app=$scratch/$1
  mkdir "$app" && cd "$app"
  echo '{ "private": true, "type": "module" }' >package.json
  npm install --silent "$2"
  local swiftdex=$app/node_modules/.bin/swiftdex

  "$swiftdex" index ../Demo --store store --jobs 2
  "$swiftdex" refs Data.count --root ../Demo --store store --json >references
  test "$(grep -c '"usr":"s:20FoundationEssentials4DataV5countSivp"' references)" = 3
  "$swiftdex" --get-yargs-completions swiftdex re >completions
  grep -q '^refs' completions

  cat >use.ts <<'TS'
import { SwiftIndex, type OccurrenceRow } from "swiftdex";

const index = new SwiftIndex({ root: "../Demo", store: "store" });
await index.session.watch();
const rows: OccurrenceRow[] = (await index.definitions("size2")).rows;
await index.close();
if (rows[0].path !== "2.swift") throw new Error("the library gave a wrong answer");
TS
  "$repository/node_modules/.bin/tsc" --strict --target es2022 --module nodenext \
    --typeRoots "$repository/node_modules/@types" --types node use.ts
  node use.js
  echo "The installation from $1 works."
}

git clone --quiet "$repository" "$scratch/checkout"
(cd "$scratch/checkout" && npm ci --silent && npm pack --silent --pack-destination "$scratch" >/dev/null)
check tarball "$scratch"/swiftdex-*.tgz
check git "git+file://$scratch/checkout"
