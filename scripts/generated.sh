#!/bin/sh
# Runs go generate, and fails if that changes any file.
set -eu
sums=$(mktemp)
trap 'rm -f "$sums"' EXIT
checksums() { find . \( -name .git -o -path ./dist \) -prune -o -type f -exec cksum {} + | sort; }

checksums >"$sums"
"${GO:-go}" generate ./...
stale=$(checksums | comm -13 "$sums" - | cut -d ' ' -f 3-)
if [ -n "$stale" ]; then
	printf 'These generated files were out of date:\n%s\n' "$stale" >&2
	exit 1
fi
