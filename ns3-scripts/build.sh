#!/bin/sh
# Compiles the .cc file in the current folder against the ns-3 in NS3_ROOT, or else the system's.
#
#   build.sh          makes the program, unless it is up to date with its source and with that ns-3
#   build.sh --find   prints ns-3's version and the path of its core library
set -eu

fail() {
    echo "error: $*" >&2
    exit 1
}

# Debian has libns3-core.so; a source build has libns3.37-core-PROFILE.so, and the fastest profile is taken.
find_in() {
    for profile in -optimized "" -release -default -relwithdebinfo -minsizerel -debug; do
        for prefix in "$@"; do
            [ -f "$prefix/include/ns3/simulator.h" ] || continue
            for core in "$prefix"/lib*/libns3*-core$profile.so "$prefix"/lib/*/libns3*-core$profile.so \
                "$prefix"/lib/libns3*-core$profile.dylib; do
                if [ -f "$core" ]; then
                    include=$prefix/include
                    return 0
                fi
            done
        done
    done
    return 1
}

root=${NS3_ROOT:-}
if [ -n "$root" ]; then
    # SEM builds into build/optimized.
    find_in "$root/build" "$root"/build/* "$root" "$root"/optimized ||
        fail "NS3_ROOT ($root) holds no built ns-3; build it with the profile 'release' or 'default'," \
            "see https://www.nsnam.org/documentation/"
else
    find_in /usr/local || find_in /usr || find_in /opt/homebrew ||
        fail "install it with 'apt install libns3-dev g++', or set NS3_ROOT to a source build"
fi
lib=${core%/*}
name=${core##*/}

# The release is in the library's name (libns3.37-), in that of its target (.so.37), or in the source's VERSION.
minor=$({ echo "$name"; readlink "$core" || :; sed 's/^/libns/' "$include/../../VERSION" "$include/../../../VERSION"; } \
    2>/dev/null | sed -n -e 's/.*libns3\.\([0-9][0-9.]*\).*/\1/p' -e 's/.*\.so\.\([0-9][0-9.]*\)$/\1/p' | head -n 1)
case ${minor%%.*} in
    [0-9] | [12][0-9] | 3[0-5]) fail "ns-3.$minor is too old; use 3.36 or later" ;;
    3[6-9] | 40) standard=c++17 ;;
    4[1-4]) standard=c++20 ;;
    *) standard=c++2b ;;
esac

action=${1:-}
modules="point-to-point internet traffic-control network core"
if [ "$action" != --find ]; then
    modules=$({ sed -n 's|^#include "ns3/\(.*\)-module\.h"$|\1|p' ./*.cc; printf '%s\n' $modules; } | awk '!seen[$0]++')
fi
set --
for module in $modules; do
    library=$lib/${name%%-core*}-$module${name##*-core}
    [ -f "$library" ] || fail "$library is missing; build ns-3 with its $module module"
    set -- "$@" "$library"
done
compiler=${CXX:-c++}
command -v "${compiler%% *}" >/dev/null || fail "ns-3 needs a C++ compiler; install g++ or set CXX"

if [ "$action" = --find ]; then
    printf '%s\n' "3${minor:+.}${minor:--dev}" "$core"
    exit
fi
source=$(echo ./*.cc)
program=${source%.cc}
if [ ! -x "$program" ] || [ "$(cat built-with.txt 2>/dev/null)" != "$core" ] ||
    [ -n "$(find -L . "$@" -newer "$program" \( -name '*.h' -o -name '*.cc' -o -name 'libns3*' \))" ]; then
    $compiler -std=$standard -O2 -I "$include" "$source" -o "$program" "$@" -Xlinker -rpath -Xlinker "$lib"
    printf '%s\n' "$core" >built-with.txt
fi
