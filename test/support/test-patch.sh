#!/usr/bin/env bash
# A stand-in for Yetus's test-patch: it calls one plug-in's hooks in the same order, with the same variables.
#
# Usage: test-patch.sh --basedir=DIR --patch-dir=DIR [FLAG]... [PATCH]
#
# shdoclint disable-file=undocumented-function,missing-help-flag # the functions are Yetus's, and only tests run this
# shellcheck disable=SC2034,SC2317 # the plug-in reads and calls them

AWK=awk GIT=git GREP=grep PATCH_BRANCH=main
BUILDMODE=full BUILDMODEMSG='The source tree'
needed=false failed=0

for argument in "$@"; do
  case ${argument} in
    --basedir=*) BASEDIR=${argument#*=} ;;
    --patch-dir=*) PATCH_DIR=${argument#*=} ;;
    --awk-cmd=*) AWK=${argument#*=} ;;
    --*) ;;
    *) patch=${argument} BUILDMODE=patch BUILDMODEMSG='The patch' ;;
  esac
done
GITDIFFLINES=${PATCH_DIR}/changed-lines
mkdir -p "${PATCH_DIR}"

add_test_type() { :; }
add_version_data() { :; }
big_console_header() { :; }
delete_parameter() { :; }
offset_clock() { :; }
start_clock() { :; }
stop_clock() { :; }
add_test() { needed=true; }
delete_test() { needed=false; }
verify_needed_test() { "${needed}"; }
verify_command() { command -v "$2" >/dev/null; }
add_vote_table_v2() {
  echo "| $1 | $2 | 0m 0s | $4"
  [[ $1 != -1 ]] || ((++failed))
}
bugsystem_linecomments_queue() { sed -E "s/:[0-9]+:[0-9]+:/&$1:/" "$2" >>"${PATCH_DIR}/results-full.txt"; }

# Inside a function, as in test-patch, where a plug-in's "declare" makes a local.
# shellcheck source=/dev/null
load() { source "${BASEDIR}/.yetus/plugins.d/shdoclint.sh"; }

# Split at spaces and left in git's quotes, as in test-patch.
patched_files() { grep '^diff --git ' "${patch}" | cut -d ' ' -f 3,4 | tr ' ' '\n' | sed 's,^[ab]/,,'; }

load
shdoclint_parse_args "$@"
cd "${BASEDIR}" || exit
[[ ! -f .yetus/excludes.txt ]] || mapfile -t EXCLUDE_PATHS <.yetus/excludes.txt
mapfile -t CHANGED_FILES < <(if [[ ${patch} ]]; then patched_files; else git ls-files; fi)
for file in "${CHANGED_FILES[@]}"; do shdoclint_filefilter "${file}"; done
! "${needed}" || shdoclint_precheck || exit

if [[ ${patch} ]]; then
  shdoclint_patchfile "${patch}"
  shdoclint_postcompile branch
  git apply "${patch}" && git add -AN || exit
  git diff -U0 | awk '
    /^\+\+\+ b\// { file = substr($0, 7) }
    /^@@/ { n = split($3, hunk, ",") > 1 ? hunk[2] : 1; while (n--) print file ":" (hunk[1] + n) ":" }' >"${GITDIFFLINES}"
fi
shdoclint_postcompile patch
exit "${failed}"
