#!/bin/sh
# Runs scenario.txt in ns-3 and prints result.txt. The driver is compiled when its source has changed.
set -eu
cd "$(dirname "$0")"
if [ ! -x driver ] || [ -n "$(find . -newer driver \( -name '*.h' -o -name '*.cc' \))" ]; then
    sh build.sh
fi
./driver scenario.txt result.txt
grep -v '^trace ' result.txt
