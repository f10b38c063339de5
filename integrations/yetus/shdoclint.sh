# shellcheck shell=bash
# A plug-in for Apache Yetus's test-patch: runs shdoclint before and after the patch, and votes on the new findings.
#
# Copy it to .yetus/plugins.d in your repository, and add shdoclint to --plugins.
# Like test-patch, it keeps to bash 3.2.

add_test_type shdoclint

SHDOCLINT=${SHDOCLINT:-}
SHDOCLINT_TIMER=0

# Extended regular expressions, for the end of a script's or a config's name, and for a script's first line.
SHDOCLINT_NAMES='(\.(sh|bash|zsh|ksh|bats|zsh-theme|bashrc)(\.in)?|shdoclint(rc|\.config|-baseline)[.a-z]*|package\.json)'
SHDOCLINT_FIRST_LINE='#(!.*(sh|bats)|compdef|autoload|.*shellcheck shell=)'

## @description  List this plug-in's options in the help of test-patch.
## @audience     private
## @stability    evolving
## @replaceable  no
shdoclint_usage() {
  yetus_add_option "--shdoclint=<file>" "The shdoclint executable (default: node_modules/.bin, then PATH)"
}

## @description  Take this plug-in's options from the command line of test-patch.
## @audience     private
## @stability    evolving
## @replaceable  no
## @param        arguments...
shdoclint_parse_args() {
  local argument
  for argument in "$@"; do
    if [[ ${argument} == --shdoclint=* ]]; then
      delete_parameter "${argument}"
      SHDOCLINT=${argument#*=}
    fi
  done
  # test-patch changes its folder later on.
  if [[ ${SHDOCLINT} == [!/]*/* && -e ${SHDOCLINT} ]]; then
    SHDOCLINT=${PWD}/${SHDOCLINT}
  fi
}

## @description  Ask for the test if a changed file may be a script, or may configure shdoclint.
## @audience     private
## @stability    evolving
## @replaceable  no
## @param        path from the top of the repository
shdoclint_filefilter() {
  local path=$1
  local name=${path##*/}
  if verify_needed_test shdoclint; then
    return 0
  fi
  if [[ ${name} != ?*.* || ${name} =~ ${SHDOCLINT_NAMES}$ ]] ||
    shdoclint_starts_as_script "${BASEDIR}/${path}" ||
    shdoclint_config_mentions "${name}"; then
    add_test shdoclint
  fi
}

## @description  Succeed if a file exists, and its first line is a shell script's.
## @audience     private
## @stability    evolving
## @replaceable  no
## @param        file
shdoclint_starts_as_script() {
  local line
  [[ -f $1 ]] || return 1
  IFS= read -r -n 300 line <"$1"
  [[ ${line} =~ ^${SHDOCLINT_FIRST_LINE} ]]
}

## @description  Succeed if a config names a file, as it does one that it extends or loads rules from.
## @audience     private
## @stability    evolving
## @replaceable  no
## @param        name of the file, without its folder
shdoclint_config_mentions() {
  case $1 in
    *.json | *.yaml | *.yml | *.js | *.[cm]js | *.ts)
      "${GIT}" -C "${BASEDIR}" grep -q -F -e "$1" -- '*shdoclintrc*' '*shdoclint.config.*'
      ;;
    *) return 1 ;;
  esac
}

## @description  Ask for the test in the cases that the file filter cannot see: a script that is not on disk yet,
## @description  and a name that test-patch garbles because it has a space or is quoted.
## @audience     private
## @stability    evolving
## @replaceable  no
## @param        patchfile
shdoclint_patchfile() {
  # shdoclint_precheck has run if the file filter asked for the test.
  if [[ -z ${SHDOCLINT_PRECHECKED:-} ]] && LC_ALL=C "${GREP}" -q -E \
    -e "^\\+${SHDOCLINT_FIRST_LINE}" \
    -e "^(\\+\\+\\+|rename to|copy to) .*(${SHDOCLINT_NAMES}|/[^./]+)\"?([[:cntrl:]]|\$)" "$1"; then
    add_test shdoclint
    shdoclint_precheck
  fi
}

## @description  Find the executable. Without one, vote 0 and drop the test, as the plug-ins of Yetus do.
## @audience     private
## @stability    evolving
## @replaceable  no
shdoclint_precheck() {
  SHDOCLINT_PRECHECKED=true
  if [[ ${SHDOCLINT} == [!/]*/* ]]; then
    SHDOCLINT=${BASEDIR}/${SHDOCLINT}
  elif [[ -z ${SHDOCLINT} && -x ${BASEDIR}/node_modules/.bin/shdoclint ]]; then
    SHDOCLINT=${BASEDIR}/node_modules/.bin/shdoclint
  fi
  SHDOCLINT=${SHDOCLINT:-shdoclint}
  if ! verify_command shdoclint "${SHDOCLINT}"; then
    add_vote_table_v2 0 shdoclint "" "shdoclint was not found. Install it, or give its path with --shdoclint."
    delete_test shdoclint
  fi
}

## @description  Print the changed files that git ignores, each ended by a zero byte. A walk would pass over them.
## @audience     private
## @stability    evolving
## @replaceable  no
shdoclint_ignored_changes() {
  local path
  [[ ${BUILDMODE} == patch ]] || return 0
  for path in "${CHANGED_FILES[@]}"; do
    if [[ -f ${path} && ! -L ${path} ]]; then
      printf './%s\0' "${path}"
    fi
  done | "${GIT}" check-ignore --no-index --stdin -z
}

## @description  Copy findings from stdin, without those in test-patch's own folder and its excluded paths.
## @audience     private
## @stability    evolving
## @replaceable  no
shdoclint_without_excluded() {
  local finding path pattern
  while IFS= read -r finding; do
    path=${finding%%:[0-9]*:[0-9]*: *}
    if [[ ${PATCH_DIR} == "${BASEDIR}"/* && ${BASEDIR}/${path} == "${PATCH_DIR}"/* ]]; then
      continue
    fi
    for pattern in "${EXCLUDE_PATHS[@]}"; do
      if [[ ${path} =~ ${pattern} ]]; then
        continue 2
      fi
    done
    printf '%s\n' "${finding}"
  done
}

## @description  Lint the whole tree, because a config or a sourced file also changes the findings of other files.
## @description  The findings go to NAME-shdoclint-result.txt in PATCH_DIR, and all else to NAME-shdoclint-stderr.txt.
## @audience     private
## @stability    evolving
## @replaceable  no
## @param        name of the run
## @param        flags... for shdoclint
## @return       0 if the run finished, with or without findings
## @return       1 if it did not, and then there is no result file
shdoclint_lint() {
  local logs=${PATCH_DIR}/$1-shdoclint
  local report=${logs}-report.tmp
  local paths=(.) path status=0
  shift
  rm -f "${report}" "${logs}-result.txt"
  while IFS= read -r -d '' path; do
    paths+=("${path}")
  done < <(shdoclint_ignored_changes)

  "${SHDOCLINT}" check --format gcc --output-file "${report}" "$@" -- "${paths[@]}" \
    </dev/null >"${logs}-stderr.txt" 2>&1 || status=$?
  # The status is not enough: Node also exits 1 when it cannot start a program.
  if [[ ! -f ${report} || ${status} -gt 2 ]]; then
    return 1
  fi
  # A report with status 2 lacks the files that could not be read. As findings, they count only against
  # the patch that brings them.
  if [[ ${status} -eq 2 ]]; then
    "${AWK}" 'sub(/^shdoclint: /, "") && sub(/: /, ":1:1: error: Not checked: ") { print; found = 1 }
      END { exit !found }' "${logs}-stderr.txt" >>"${report}" || return 1
  fi
  shdoclint_without_excluded <"${report}" >"${logs}-result.txt"
  rm -f "${report}"
}

## @description  Print two lines for each file that the patch renames: the old path and the new one.
## @audience     private
## @stability    evolving
## @replaceable  no
shdoclint_renames() {
  local index=${PATCH_DIR}/shdoclint-index.tmp
  local old new
  # git sees a rename only to a path in its index, and test-patch adds no ignored ones there.
  cp -p "$("${GIT}" rev-parse --git-path index)" "${index}"
  while IFS= read -r -d '' new; do
    GIT_INDEX_FILE=${index} "${GIT}" --literal-pathspecs add --force --intent-to-add -- "${new}"
  done < <(shdoclint_ignored_changes)
  GIT_INDEX_FILE=${index} "${GIT}" diff --name-status -z --find-renames -l0 --diff-filter=R HEAD -- |
    while read -r -d '' _ && IFS= read -r -d '' old && IFS= read -r -d '' new; do
      printf '%s\n' "${old//$'\n'/\\n}" "${new//$'\n'/\\n}"
    done
  rm -f "${index}"
}

## @description  Print the findings of the second log that the first lacks, whatever their line, and across renames.
## @description  Files that git does not know are left out: by now the patch's are known, so the build made these.
## @audience     private
## @stability    evolving
## @replaceable  no
## @param        branchlog
## @param        patchlog
shdoclint_calcdiffs() {
  # shellcheck disable=SC2016 # awk's own variables
  LC_ALL=C "${AWK}" '
    function parse(finding) {
      match(finding, /:[0-9]+:[0-9]+: (error|warning): /)
      path = substr(finding, 1, RSTART - 1)
      message = substr(finding, RSTART + RLENGTH)
      split(substr(finding, RSTART + 1, RLENGTH), fields, /: ?/)
      line = fields[1]
      severity = fields[3]

      # A message may name a line or its own file, and neither makes it another finding.
      gsub(/line [0-9]+/, "line", message)
      name = path
      sub(/.*\//, "", name)
      at = index(message, "\"" name "\"")
      if (at) message = substr(message, 1, at) substr(message, at + length(name) + 1)
    }
    function take(level) {
      return known[path, message, level]-- > 0
    }

    part == "renames" && FNR % 2 { old = $0; next }
    part == "renames" { renamed[old] = $0 }
    part == "built" { built[$0] }
    part == "changed" { changed[$0] }
    part == "before" { parse($0); known[(path in renamed) ? renamed[path] : path, message, severity]++ }
    part == "after" { findings[++count] = $0 }

    END {
      # Among equal findings, those on untouched lines are the old ones. An error that became a warning is not new.
      for (touched = 0; touched <= 1; touched++) {
        for (i = 1; i <= count; i++) {
          parse(findings[i])
          if (((path ":" line ":") in changed) == touched)
            fresh[i] = !(path in built) && !take(severity) && !take("error")
        }
      }
      for (i = 1; i <= count; i++) if (fresh[i]) print findings[i]
    }' \
    part=renames <(shdoclint_renames) \
    part=built <("${GIT}" ls-files -z --others --exclude-standard | tr '\0' '\n') \
    part=changed <(cat "${GITDIFFLINES}" 2>/dev/null) \
    part=before "$1" \
    part=after "$2"
}

## @description  Write the new findings to a file.
## @audience     private
## @stability    evolving
## @replaceable  no
## @param        file
## @return       1 if they cannot be known
shdoclint_find_new() {
  local before=${PATCH_DIR}/branch-shdoclint-result.txt
  local after=${PATCH_DIR}/patch-shdoclint-result.txt
  shdoclint_lint patch || return 1
  if [[ ${BUILDMODE} == full ]]; then
    before=/dev/null
  elif [[ ! -f ${before} ]]; then
    # The patch repairs the config, so that is the one to judge the old scripts by.
    shdoclint_lint patch --since HEAD || return 1
    before=/dev/null
  fi
  shdoclint_calcdiffs "${before}" "${after}" >"$1"
}

## @description  Vote -1 on a new error or a failed run, -0 on new warnings alone, and else +1. Queue the line comments.
## @audience     private
## @stability    evolving
## @replaceable  no
## @return       1 if the vote is -1
shdoclint_vote() {
  local log=results-shdoclint.txt
  local new=${PATCH_DIR}/${log}
  local errors warnings vote=-0 adjective="new "
  rm -f "${new}"
  if ! shdoclint_find_new "${new}"; then
    cat "${PATCH_DIR}/patch-shdoclint-stderr.txt"
    add_vote_table_v2 -1 shdoclint "@@BASE@@/patch-shdoclint-stderr.txt" "shdoclint could not finish. The log has the cause."
    return 1
  fi
  if [[ ${BUILDMODE} == full ]]; then
    adjective=""
  fi
  if [[ ! -s ${new} ]]; then
    add_vote_table_v2 +1 shdoclint "" "${BUILDMODEMSG} has no ${adjective}findings."
    return 0
  fi

  errors=$("${GREP}" -c -E ':[0-9]+:[0-9]+: error: ' "${new}")
  warnings=$(($(wc -l <"${new}") - errors))
  if [[ ${errors} -gt 0 ]]; then
    vote=-1
  fi
  cat "${new}"
  add_vote_table_v2 "${vote}" shdoclint "@@BASE@@/${log}" \
    "${BUILDMODEMSG} has $(shdoclint_count "${errors}" "${adjective}error") and $(shdoclint_count "${warnings}" "${adjective}warning")."
  bugsystem_linecomments_queue shdoclint "${new}"
  [[ ${vote} != -1 ]]
}

## @description  Print a number and a noun, in the plural unless the number is 1.
## @audience     private
## @stability    evolving
## @replaceable  no
## @param        number
## @param        noun
shdoclint_count() {
  if [[ $1 -eq 1 ]]; then
    echo "$1 $2"
  else
    echo "$1 $2s"
  fi
}

## @description  Record the findings of the branch, or vote on those of the patch or the full build.
## @audience     private
## @stability    evolving
## @replaceable  no
## @param        repostatus: branch or patch
## @return       1 if the vote is -1
shdoclint_postcompile() {
  local status=0
  verify_needed_test shdoclint || return 0
  pushd "${BASEDIR}" >/dev/null || return 1
  start_clock
  if [[ $1 == branch ]]; then
    big_console_header "shdoclint: ${PATCH_BRANCH}"
    if ! shdoclint_lint branch; then
      add_vote_table_v2 0 shdoclint "@@BASE@@/branch-shdoclint-stderr.txt" "shdoclint could not finish before the patch."
    fi
    SHDOCLINT_TIMER=$(stop_clock)
  else
    big_console_header "shdoclint: ${BUILDMODE}"
    offset_clock "${SHDOCLINT_TIMER}"
    add_version_data shdoclint "$("${SHDOCLINT}" --version 2>/dev/null)"
    shdoclint_vote || status=1
  fi
  popd >/dev/null || return 1
  return "${status}"
}
