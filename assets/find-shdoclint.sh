#!/bin/sh
# Runs the shdoclint that is installed on this machine. "shdoclint init" wrote this file.
#
# Usage: $0 [shdoclint's arguments]

# "init" notes here where a shdoclint is that the PATH does not lead to.
noted=$(git config shdoclint.executable)
if [ -x "$noted" ]; then exec "$noted" "$@"; fi
if command -v shdoclint >/dev/null; then exec shdoclint "$@"; fi
echo 'shdoclint: not found. Install it, and run "shdoclint init --yes" in this repository.' >&2
exit 2
