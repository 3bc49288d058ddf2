#!/bin/sh
# Compiles the driver in the current folder against the ns-3 in NS3_ROOT, or else the system's.
#
#   build.sh          makes ./driver
#   build.sh --find   prints ns-3's version and the path of its core library
set -eu

fail() {
    echo "error: $*" >&2
    exit 1
}

# Debian has libns3-core.so; a source build has libns3.37-core-PROFILE.so, and the fastest profile is taken.
find_in() {
    [ -f "$1/include/ns3/simulator.h" ] || return 1
    for profile in -optimized "" -release -default -relwithdebinfo -debug; do
        for core in "$1"/lib*/libns3*-core$profile.so "$1"/lib/*/libns3*-core$profile.so \
            "$1"/lib/libns3*-core$profile.dylib; do
            if [ -f "$core" ]; then
                include=$1/include
                return 0
            fi
        done
    done
    return 1
}

root=${NS3_ROOT:-}
if [ -n "$root" ]; then
    find_in "$root/build" || find_in "$root" ||
        fail "NS3_ROOT ($root) holds no built ns-3; run './ns3 configure -d optimized && ./ns3 build' there"
else
    find_in /usr/local || find_in /usr || find_in /opt/homebrew ||
        fail "install it with 'apt install libns3-dev g++', or set NS3_ROOT to a source build"
fi
lib=${core%/*}
name=${core##*/}

# The release is in the library's name (libns3.37-), in that of its target (.so.37), or in the source's VERSION.
minor=$({ echo "$name"; readlink "$core"; sed 's/^/libns/' "$include/../../VERSION"; } 2>/dev/null |
    sed -n -e 's/.*libns3\.\([0-9][0-9.]*\).*/\1/p' -e 's/.*\.so\.\([0-9][0-9.]*\)$/\1/p' | head -n 1)
case ${minor%%.*} in
    [0-9] | [12][0-9] | 3[0-5]) fail "ns-3.$minor is too old; use 3.36 or later" ;;
    3[6-9] | 40) standard=c++17 ;;
    4[1-4]) standard=c++20 ;;
    *) standard=c++2b ;;
esac

set -- "${1:-}"
for module in point-to-point internet traffic-control network core; do
    library=$lib/${name%%-core*}-$module${name##*-core}
    [ -f "$library" ] || fail "$library is missing; build ns-3 with its $module module"
    set -- "$@" "$library"
done
compiler=${CXX:-c++}
command -v "${compiler%% *}" >/dev/null || fail "ns-3 needs a C++ compiler; install g++ or set CXX"

if [ "$1" = --find ]; then
    printf '%s\n' "3${minor:+.}${minor:--dev}" "$core"
else
    shift
    $compiler -std=$standard -O2 -I "$include" driver.cc -o driver "$@" -Xlinker -rpath -Xlinker "$lib"
fi
