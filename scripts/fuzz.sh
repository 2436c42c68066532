#!/bin/sh
# Runs every fuzz target in turn for the given time. Go keeps a failing input
# in the package's testdata/fuzz folder, where it becomes a regression test.
set -eu
go=${GO:-go}
status=0
# shellcheck disable=SC2013 # no name holds a space
# The names come from the source, so a package that does not compile fails instead of being passed over.
for file in $(grep -rl --include='*_test.go' '^func Fuzz' . | sort); do
	package=$(dirname "$file")
	for target in $(grep -o '^func Fuzz[A-Za-z0-9_]*' "$file" | cut -d ' ' -f 2); do
		echo "$package $target"
		$go test -run '^$' -fuzz "^$target\$" -fuzztime "$1" "$package" || status=1
	done
done
exit $status
