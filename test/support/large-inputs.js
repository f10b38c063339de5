// Scripts of one extreme shape each, at a scale `n`. Work that is quadratic in any of them would take minutes at n = 30,000.
const lines = (n, line) => Array.from({ length: n }, (_, index) => line(index)).join('\n');
const HEAD = '#!/bin/bash\n# Usage: big [-a] FILE\n\n';

export const LARGE_INPUTS = {
  'a long line of words': (n) => `${HEAD}echo ${'word "$1" $x/y \'q\' aa bb cc dd ee '.repeat(n)}\n`,
  'a long word': (n) => `${HEAD}echo ${'abcdefghijklmnopqrstuvwxyz0123456'.repeat(n)}\n`,
  'a long string': (n) => `${HEAD}usage() { echo "usage: big ${'[-a] $x \\n -b  text and more text '.repeat(n)}"; }\n`,
  'a long comment line': (n) =>
    `#!/bin/sh\n# Usage: big ${'[-a] <x> usage: -b, and  words  '.repeat(n)}\necho $1\n# @description ${'  -a $1 TODO '.repeat(n)}\nf() { :; }\n`,
  'a long run of blanks': (n) =>
    `${HEAD}# x${' '.repeat(n * 33)}y\n# @arg $1${' '.repeat(n * 33)}z\nf() { echo "usage:${' '.repeat(n * 33)}x"; }\n`,
  'a long run of brackets in a synopsis': (n) => `#!/bin/sh\n# Usage: other ${'['.repeat(n * 33)}\n\necho "$1"\n`,
  'long specs of options': (n) =>
    `${HEAD}getopts '${'-'.repeat(n * 33)}!' o\nzparseopts '{a${':'.repeat(n * 33)}b,c}=d'\n`,
  'a long line of functions': (n) => `${HEAD}${lines(n, (index) => `f${index}() { :; };`).replaceAll('\n', ' ')}\n`,
  'a long line of commands': (n) => `${HEAD}f() { ${'[ "$1" = -x ] && a=$0 || b; '.repeat(n)}}\nf "$@"\n`,
  'many substitutions in a command': (n) => `${HEAD}usage() { :; }\nf() { run ${'$(a) '.repeat(n)}--help; }\n`,
  'a long chain': (n) => `${HEAD}${'[ "$1" = -x ] || '.repeat(n)} true\n`,
  'a long pipeline': (n) => `${HEAD}usage() { cat "$0"${' | cat'.repeat(n)}; }\n`,
  'many tags in a block': (n) =>
    `${HEAD}# @description Many.\n${lines(n, (index) => `# @arg $${index + 1} string Text`)}\nf() { echo "$1"; }\n`,
  'many faulty tags': (n) =>
    `${HEAD}# @description Many.\n${lines(n, (index) => (index % 2 ? `# @stdot ${index}` : `#@arg ${index} string Text`))}\nf() { echo "$1"; }\n`,
  'many Yetus tags': (n) =>
    `${HEAD}## @description Many.\n${lines(n, (index) => `## @${index % 2 ? 'param' : 'return'} ${index % 200} x`)}\nf() { ${lines(250, (code) => `a || return ${code}`)}\n}\n`,
  'many Google entries': (n) =>
    `${HEAD}# Many.\n# Arguments:\n${lines(n, (index) => `#   $${index + 1} - Text`)}\nf() { echo "$1"; }\n`,
  'many reads': (n) => `${HEAD}# @description Many.\nf() {\n${lines(n, (index) => `v${index}=\${${index + 1}}`)}\n}\n`,
  'many options': (n) =>
    `#!/bin/sh\n# Usage: big [options]\n${lines(n, (index) => `#   --old${index}  text`)}\n\ncase $1 in\n${lines(n, (index) => `--new${index}|--w${index}*) x=1 ;;`)}\nesac\n`,
  'many rows of a printed help': (n) =>
    `${HEAD}usage() { cat <<E\nUsage: big [options]\nOptions:\n${lines(n, (index) => `  --o${index} N  text (default: 1)`)}\nE\n}\ncase $1 in\n${lines(n, (index) => `--o${index}) v${index}=$2; shift ;;`)}\nesac\n${lines(n, (index) => `v${index}=2`)}\n`,
  'many echoed rows': (n) =>
    `${HEAD}usage() {\n${lines(n, (index) => `echo "  --o${index}  $text${index}"`)}\n}\n${lines(n, (index) => `[ "$1" = --p${index} ] && a=1`)}\n`,
  'many commands': (n) =>
    `#!/bin/sh\n# Commands:\n${lines(n, (index) => `#   c${index} [-a]  text`)}\n\ncase $1 in\n${lines(n, (index) => `${index % 3 ? 'c' : 'd'}${index}) shift; case $1 in -b) run "$@" ;; esac ;;`)}\nesac\n`,
  'many synopses': (n) =>
    `#!/bin/sh\n# Usage:\n${lines(n, (index) => `#   big c${index} [--o${index}]`)}\n\ncase $1 in\n${lines(n, (index) => `c${index}) : ;;`)}\nesac\n`,
  'many help functions': (n) =>
    `${HEAD}${lines(n, (index) => `f${index}_usage() { echo "Usage: $0 [--o${index}]"; }\nf${index}_parse() { case $1 in --p${index}) x=1 ;; esac; }`)}\n`,
  'many variables': (n) =>
    `#!/bin/sh\n# Environment:\n${lines(n, (index) => `#   OLD_NAME_${index}  text`)}\n\n${lines(n, (index) => `a${index}=$1; echo "$NEW_NAME_${index}"`)}\n`,
  'many branches of one if': (n) =>
    `${HEAD}if a; then :\n${lines(n, (index) => `elif [ "$1" = --o${index} ]; then v${index}=$2`)}\nfi\n`,
  'many parsers': (n) =>
    `${HEAD}${lines(n, () => 'while getopts ab: o; do case $o in a) x=1 ;; c) y=$OPTARG ;; esac; done')}\n`,
  'many misnamed functions': (n) =>
    `${HEAD}${lines(n, (index) => `# old_name_${index} <file>\n# @see new_name_${index}x\nnew_name_${index}() { :; }`)}\n`,
  'many sourced files': (n) => `${HEAD}${lines(n, (index) => `d${index + 1}=$d${index}/x; . "$d${index}/lib.sh"`)}\n`,
  'many functions': (n) => `${HEAD}${lines(n, (index) => `f${index}() { echo "$1"; f${index + 1}; }`)}\n`,
  'many documented functions': (n) =>
    `${HEAD}${lines(n, (index) => `# @description Do.\n# @exitcode 3 No.\n# @option -a Text\nf${index}() { g=$1; log; f${index + 1} "$@"; }`)}\nlog() { :; }\n`,
  'many definitions of one name': (n) =>
    `${HEAD}${lines(n, () => '# @description Do.\n# @arg $2 string No.\nf() { echo "$1"; f "$@"; }')}\nf "$@"\n`,
  'many detached docs': (n) => `${HEAD}${lines(n, (index) => `# @description Do.\n# @noargs\n\nf${index}() { :; }`)}\n`,
  'many heredocs': (n) => `${HEAD}${lines(n, () => 'cat <<E\nUsage: big\nRun `make` now $x\nE')}\n`,
  'many heredocs on a line': (n) => `${HEAD}cat ${'<<E '.repeat(n)}\n${'`x`\nE\n'.repeat(n)}`,
  'many directives': (n) =>
    `${HEAD}${lines(n, (index) => `# shdoclint disable=undocumented-function,stale-name\nf${index}() { :; }`)}\n`,
  'many comment blocks': (n) => `${'# Copyright 2020 X\n\n'.repeat(n)}${'# Words.\nset -e\n'.repeat(n)}f() { :; }\n`,
  'many blank lines in a header': (n) => `#!/bin/sh\n# Copies.\n${'#\n'.repeat(n * 10)}# More.\n\ncp "$1" .\n`,
  'many markers': (n) => `${HEAD}${'true # shelldoc-ignore\ncat <<E\nE\n'.repeat(n)}`,
  'many banners': (n) =>
    `${HEAD}${lines(n, (index) => `####\n# Name : f${index}()\n####\n\nf${index}() {\n# Step.\n:\n}\n`)}\ng() { :; }\n`,
  'many open fences': (n) =>
    `${HEAD}# @param x\n${lines(n, (index) => (index % 2 ? '# @code' : '# Example:'))}\n# \`\`\`\nf() { :; }\n`,
  'many TomDoc items': (n) =>
    `${HEAD}# Public: Many.\n#\n${lines(n, (index) => `# $${index + 2} - Text\n#`)}\nf() { echo "$1"; }\n`,
  'many described variables': (n) => `${HEAD}${lines(n, (index) => `# @description One.\nv${index}=1\n`)}\n`,
  'many functions below an extractor': (n) =>
    `${HEAD}usage() { sed -n 2p "$0"; }\n${lines(n, (index) => `f${index}() { :; }`)}\n`,
  'many usage lines, each with a table of words': (n) =>
    `${HEAD}cat <<EOF\n${lines(n / 3, (index) => `usage: big <mode${index}> [<args>]\n  word${index}   Text.\n`)}\nEOF\n`,
  'many unclosed brackets': (n) => `${HEAD}${"echo a[ $[ ${(x} '(' \\( ; ".repeat(n)}\n`,
  'many stray closers': (n) => `${HEAD}${') fi done } ;; '.repeat(n)}\n`,
};
