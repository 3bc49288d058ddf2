#!/bin/sh
# Compiles flowgauge-stack.cc if need be, and runs it. Options go to the program; try --PrintHelp.
set -eu
[ ! -d "${NS3_ROOT:-}" ] || NS3_ROOT=$(cd "$NS3_ROOT" && pwd)
cd "$(dirname "$0")"
sh build.sh
exec ./flowgauge-stack "$@"
