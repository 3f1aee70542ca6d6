#!/usr/bin/env bash
# Gathers the licences of Go and of the modules in the program, which its archives must hold.
set -euo pipefail
cd "$(dirname "$0")/.."

for system in darwin linux windows; do
  GOOS=$system go list -deps -f '{{with .Module}}{{if not .Main}}{{.Path}} {{.Dir}}{{end}}{{end}}' ./cmd/jadual
done | sort -u | cat <(echo "Go $(go env GOROOT)") - | while read -r module folder; do
  notices=$(find "$folder" -maxdepth 1 -type f -iregex '.*/\(licen[cs]e\|copying\|notice\)[^/]*' | sort)
  [ -n "$notices" ] || { echo "$module has no licence file" >&2; exit 1; }
  printf '\n==== %s ====\n\n' "$module"
  while read -r notice; do cat "$notice"; done <<<"$notices"
done >THIRD-PARTY-LICENCES.txt
