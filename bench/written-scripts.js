// The inputs for which Debian has no script.

const NOUNS = ['archive', 'branch', 'cache', 'digest', 'entry', 'folder', 'group', 'host', 'index', 'job', 'key'];

const functionsFor = (noun) => `
# @description Copy the ${noun} to another store, and keep its owner and times.
#   An existing copy is replaced only if it is older, unless \`--force\` is given.
#
# @example
#   ${noun}_copy --force main backup
#
# @option -f | --force Replace a newer copy too.
# @option -m <mode> | --mode <mode> Set the mode of the copy.
# @arg $1 string The name of the ${noun}.
# @arg $2 string The store to copy it to.
# @exitcode 0 If it was copied.
# @exitcode 2 If an option is not known.
# @see ${noun}_list
${noun}_copy() {
  local force=false mode=644
  while [[ $1 == -* ]]; do
    case $1 in
      -f | --force) force=true ;;
      -m | --mode) mode=$2; shift ;;
      *) return 2 ;;
    esac
    shift
  done
  local from="$STORE/${noun}/$1" to="$2/${noun}/$1"
  if $force || [[ $from -nt $to ]]; then
    install -p -m "$mode" -- "$from" "$to"
  fi
}

# @description List each ${noun} whose name matches a pattern, the newest first.
#
# @arg $1 string The pattern; by default all match.
# @stdout One name to a line.
${noun}_list() {
  local path
  # The store may be on a slow disk, so it is read once.
  find "$STORE/${noun}" -name "\${1:-*}" -printf '%T@ %p\\n' | sort -rn | while read -r _ path; do
    printf '%s\\n' "\${path##*/}"
  done
}

# @description Make one ${noun} the current one.
#
# @arg $1 string Its name.
# @set CURRENT string The path of the ${noun}.
# @stderr A message, if there is none of that name.
# @exitcode 0 If it exists.
# @exitcode 1 If it does not.
${noun}_select() {
  if [[ ! -e $STORE/${noun}/$1 ]]; then
    echo "no ${noun} named $1" >&2
    return 1
  fi
  CURRENT=$STORE/${noun}/$1
}

# @description Remove the oldest, until no more than a number are left.
#
# @arg $1 int How many to keep.
# @arg $2 string A pattern for those that may go.
# @stdout The name of each ${noun} that was removed.
# @see ${noun}_list
${noun}_prune() {
  local keep=$1 name
  for name in $(${noun}_list "$2" | tail -n "+$((keep + 1))"); do
    rm -r -- "\${STORE:?}/${noun}/$name" && echo "$name"
  done
}

# @description Print the total size of every ${noun}, in kilobytes.
#
# @noargs
# @stdout The size.
${noun}_size() {
  du -sk "$STORE/${noun}" | cut -f 1
}
`;

/** Every function has tags, all of which are checked against its code. */
export const DOCUMENTED_LIBRARY = `#!/bin/bash
# @file store
# @brief Keeps things in a folder.
${NOUNS.map(functionsFor).join('')}`;

/** A command that sources `count` libraries, and hands its arguments to a parser in the last. */
export function sourcingProject(count) {
  const names = Array.from({ length: count }, (_, index) => `part${index}`);
  const command = `#!/bin/bash
# Keeps things in a folder.
#
# Usage: store [-f] [-m MODE] NAME STORE

${names.map((name) => `. "\${0%/*}/lib/${name}.sh"`).join('\n')}
${names.at(-1)}_copy "$@"
`;
  const library = (name) => [`lib/${name}.sh`, `#!/bin/bash\n# One part of the store.\n${functionsFor(name)}`];
  return [['store', command], ...names.map(library)];
}
