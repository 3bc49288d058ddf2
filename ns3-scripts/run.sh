#!/bin/sh
# Runs scenario.txt in ns-3 and prints result.txt. The driver is compiled when its source or ns-3 has changed.
set -eu
[ ! -d "${NS3_ROOT:-}" ] || NS3_ROOT=$(cd "$NS3_ROOT" && pwd)
cd "$(dirname "$0")"
sh build.sh
./driver scenario.txt result.txt
grep -Ev '^(trace|transfers|finished|unfinished) ' result.txt
