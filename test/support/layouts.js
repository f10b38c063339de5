// Two ways in which projects spread over files, in scripts of our own.

/** As rbenv: a dispatcher, subcommands that call each other through the PATH, hooks that a loop sources, and bats tests. */
export const DISPATCHED = {
  'libexec/shed':
    '#!/usr/bin/env bash\nexport SHED_ROOT="$HOME/.shed"\ncommand="$1"\nshift\nexec "shed-$command" "$@"\n',
  'libexec/shed-which': `#!/usr/bin/env bash
# Summary: Show where a tool hangs
# Usage: shed which [--all] <tool>

echo "$SHED_ROOT/$1"
`,
  'libexec/shed-use': `#!/usr/bin/env bash
# Summary: Take a tool down
# Usage: shed use <tool>

# Put a tool on the list of those in use.
sign_out() { echo "$1" >>"$SHED_ROOT/out"; }

place="$(shed-which "$1")"
for script in "$SHED_ROOT"/shed.d/use/*.bash; do source "$script"; done
`,
  'shed.d/use/log.bash': 'sign_out "$place"\n',
  'test/test_helper.bash': 'sign_out() { :; }\nhang_tool() { touch "$1"; }\n',
  'test/use.bats': '#!/usr/bin/env bats\nload test_helper\n@test "use" {\n  hang_tool saw\n  run shed-use saw\n}\n',
};

/** As Yetus: a host that sources whole folders, and plug-ins that source nothing. */
export const PLUGGED = {
  'shell/inspect.sh': `#!/usr/bin/env bash
BINDIR=$(cd -P -- "$(dirname -- "\${BASH_SOURCE-0}")" >/dev/null && pwd -P)

## @description  Add a line to the report
## @audience     public
function add_verdict
{
  echo "$1" >>"\${REPORT_DIR}/verdicts"
}

for filename in "\${BINDIR}/core.d"/*; do
  # shellcheck source=SCRIPTDIR/core.d/01-defaults.sh
  . "\${filename}"
done
set_defaults
core_error "nothing to inspect"
`,
  'shell/core.d/00-lib.sh':
    '#!/usr/bin/env bash\n\n## @description  Print to stderr\nfunction core_error\n{\n  echo "$*" 1>&2\n}\n',
  'shell/core.d/01-defaults.sh': '#!/usr/bin/env bash\n\nfunction set_defaults\n{\n  REPORT_DIR=/tmp/report\n}\n',
  'shell/plugins.d/roof.sh': `#!/usr/bin/env bash

function roof_check
{
  [[ -d "\${REPORT_DIR}" ]] || core_error "no folder"
  add_verdict leaks
}
`,
};
