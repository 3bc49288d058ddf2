#!/bin/sh
# Compiles the modules of Compiled.ned into a library in this folder, with the settings of the installed OMNeT++.
set -e
cd "$(dirname "$0")"
PATH="${OMNETPP_ROOT:+$OMNETPP_ROOT/bin:}$PATH"
opp_makemake -f --make-so -o flowgauge -DINET_IMPORT -I"${INET_ROOT:?}/src" -L"$INET_ROOT/src" -lINET
make MODE=release
