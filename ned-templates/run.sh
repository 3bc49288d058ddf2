#!/bin/sh
# Runs this scenario in OMNeT++, which writes results/scalars.sca. Arguments go to opp_run, such as -u Qtenv.
set -e
cd "$(dirname "$0")"
PATH="${OMNETPP_ROOT:+$OMNETPP_ROOT/bin:}$PATH"
: "${INET_ROOT:?must name the folder of INET}"
if [ -f compile.sh ]; then
    ./compile.sh
    set -- -l ./flowgauge "$@"
fi
exec opp_run -n ".:$INET_ROOT/src" -l "$INET_ROOT/src/INET" "$@"
