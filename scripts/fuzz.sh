#!/bin/sh
# Runs every fuzz target in turn for the given time. Go keeps a failing input
# in the package's testdata/fuzz folder, where it becomes a regression test.
set -eu
go=${GO:-go}
status=0
for package in $($go list ./...); do
	for target in $($go test -list '^Fuzz' "$package" | grep '^Fuzz'); do
		echo "$package $target"
		$go test -run '^$' -fuzz "^$target\$" -fuzztime "$1" "$package" || status=1
	done
done
exit $status
