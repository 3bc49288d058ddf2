#!/bin/sh
# Runs this scenario in ns-2 and prints the result.
set -e
cd "$(dirname "$0")"
ns scenario.tcl
cat result.txt
