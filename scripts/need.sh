#!/bin/sh
# Installs the Debian packages that a make target needs and the machine lacks.
# On other systems, without the right to install, or with SE280_INSTALL=no, it
# only says what they are: se280 and its tests do without what they cannot find.
set -eu

target=${1:-}
# A word such as a|b is one package that Debian's releases name differently.
window=$(sed '/^#/d' "$(dirname "$0")/../packaging/libraries.txt")
elsewhere=
case $target in
build)
	packages= ;;
run)
	packages="opense-basic $window"
	[ "$(uname)" != Linux ] || elsewhere="The window needs X11 and OpenGL. OpenSE BASIC (opense.rom) is optional." ;;
test)
	packages="opense-basic $window git xvfb xdotool xclip x11-xkb-utils mtools dosfstools sox pasmo
		fuse-emulator-sdl fuse-emulator-utils desktop-file-utils"
	elsewhere="Tests use OpenSE BASIC, git, Xvfb, xdotool, xclip, mtools, dosfstools, sox, pasmo, Fuse and its utilities where they are installed." ;;
generate)
	packages="pasmo"
	elsewhere="go generate needs the pasmo assembler." ;;
race)
	packages="gcc libc6-dev"
	elsewhere="The race detector needs a C compiler." ;;
bench)
	packages="opense-basic gcc libc6-dev libz80ex-dev fuse-emulator-sdl"
	elsewhere="The benchmarks compare with libz80ex (which needs a C compiler) and Fuse where they are installed." ;;
*)
	echo "usage: $0 build|run|test|generate|race|bench" >&2
	exit 2 ;;
esac
# Go cannot fetch a module without these.
packages="ca-certificates $packages"

say() { echo "$*" >&2; }
names() { echo "$1" | tr '|' ' '; }

installed() {
	# shellcheck disable=SC2046 # a list of names
	dpkg-query -W -f '${db:Status-Status}\n' $(names "$1") 2>/dev/null | grep -qx installed
}

# offered prints, for each missing package, the name that apt has for it.
offered() {
	for package in $missing; do
		for name in $(names "$package"); do
			LC_ALL=C apt-cache policy "$name" | grep -q 'Candidate: [0-9]' && break
		done
		printf ' %s' "$name"
	done
}

# allowed finds out whether to install, and sets as_root to the way.
allowed() {
	as_root=
	[ "${SE280_INSTALL:-}" != no ] || return 1
	[ "$(id -u)" != 0 ] || return 0
	command -v sudo >/dev/null || return 1
	as_root=sudo
	if [ ! -t 0 ]; then
		sudo -n true 2>/dev/null
		return
	fi
	printf 'Install%s with sudo? [Y/n] ' "$(offered)" >&2
	read -r answer || return 1
	case $answer in
	'' | [Yy]*) sudo true ;;
	*) return 1 ;;
	esac
}

install_missing() {
	# One source that is down need not stop the others from serving.
	$as_root apt-get update -qq || true
	wanted=$(offered)
	say "Installing$wanted"
	# shellcheck disable=SC2086 # a list of names
	$as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends \
		-o DPkg::Lock::Timeout=60 $wanted >/dev/null
}

if ! command -v apt-get >/dev/null || ! command -v dpkg-query >/dev/null; then
	[ -z "$elsewhere" ] || say "$elsewhere"
	exit 0
fi

missing=
for package in $packages; do
	installed "$package" || missing="$missing $package"
done
[ -n "$missing" ] || exit 0

if allowed; then
	# Standard input is for the program that make runs next.
	install_missing </dev/null && exit 0
	# Tests that skipped for want of a tool would hide the failure.
	[ "$target" = run ] || [ "$target" = build ] || exit 1
fi
say "Going on without some packages. To have them, run as root: apt-get install$(offered)"
