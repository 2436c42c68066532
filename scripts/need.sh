#!/bin/sh
# Installs the Debian packages that a make target needs and the machine lacks.
# On other systems it only says what they are: tests skip what they cannot find.
set -eu

window="libx11-6 libgl1 libglx-mesa0 libgl1-mesa-dri libxcursor1 libxi6 libxinerama1 libxrandr2 libxxf86vm1 xclip"
case "$1" in
run)
	packages="opense-basic ca-certificates $window"
	elsewhere="On Linux the window needs X11 and OpenGL. OpenSE BASIC (opense.rom) is optional." ;;
test)
	packages="opense-basic ca-certificates git $window xvfb xdotool x11-apps mtools dosfstools sox pasmo fuse-emulator-sdl fuse-emulator-utils"
	elsewhere="Tests use OpenSE BASIC, Xvfb, xdotool, mtools, dosfstools, sox, pasmo and Fuse where they are installed." ;;
generate)
	packages="pasmo git"
	elsewhere="go generate needs the pasmo assembler." ;;
race)
	packages="gcc libc6-dev"
	elsewhere="The race detector needs a C compiler." ;;
bench)
	packages="opense-basic gcc libc6-dev libz80ex-dev fuse-emulator-sdl"
	elsewhere="The benchmarks compare with libz80ex (which needs a C compiler) and Fuse where they are installed." ;;
*)
	echo "usage: $0 run|test|generate|race|bench" >&2
	exit 2 ;;
esac

if ! command -v apt-get >/dev/null || ! command -v dpkg-query >/dev/null; then
	echo "$elsewhere" >&2
	exit 0
fi

missing=
for package in $packages; do
	dpkg-query -W -f '${db:Status-Status}\n' "$package" 2>/dev/null | grep -qx installed || missing="$missing $package"
done
[ -n "$missing" ] || exit 0

as_root=
if [ "$(id -u)" != 0 ]; then
	if ! command -v sudo >/dev/null; then
		echo "As root, run: apt-get install$missing" >&2
		exit 1
	fi
	as_root=sudo
fi
echo "Installing$missing" >&2
$as_root apt-get update -qq
# shellcheck disable=SC2086 # a list of names
$as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $missing >/dev/null
