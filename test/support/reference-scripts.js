// A small project that uses everything a reference shows, and one whose comments try to become markup.
export const LIBRARY = {
  'lib/net.sh': `#!/bin/bash
# @file Network
# @brief Helpers for the network.
# @description Fetches things, see https://example.org/docs.
#  * one
#  * two

#@ Variable: yes
#@ Where pages are kept.
CACHE=/tmp/pages

export NET_TIMEOUT=5

# @section Fetching
# @description The ways to get a page.

# @description Fetch a page, with \`curl\`. It **retries**.
# @option -q | --quiet Say nothing.
# @arg $1 string The URL.
# @env NET_PROXY string The proxy to use.
# @set PAGE string The page.
# @exitcode 1 It failed.
# @stdin Cookies.
# @stdout The page.
# @stderr Progress.
# @deprecated Use net_fetch.
# @example
#   net::fetch "$url" # quietly
# @see retry()
# @see [curl](https://example.org/curl)
net::fetch() { trap cleanup EXIT; retry curl "$1"; }

# @description The same slug as the one above.
netfetch() { _hidden; }

# @description A name without a slug.
# @see netfetch
..() { net::fetch up; }

# @description Not for you.
# @internal
_hidden() { :; }
`,
  'lib/util.zsh': `# Utilities.
# env-vars {{{
# RETRIES -> how often to try
# }}}

autoload -Uz add-zsh-hook
add-zsh-hook precmd tick

## @description  Try until it works.
## @audience     public
## @stability    evolving
## @param        command
## @return       0 on success
retry() { eval "$@" || { sleep $NET_TIMEOUT; again "$@" } }

# Try once more.
# Arguments:
#   $@ - the command
again() { retry "$@" }

# Count a prompt.
tick() { inner() { : } }

bare() { : }
`,
  'bin/tool': '#!/bin/sh\n# Get a page.\n#\n# Usage: tool URL\n\n. ../lib/net.sh\nnet::fetch "$1"\n',
};

const TRICKS = [
  '<script>window.ran = 1</script> <img src=x onerror="window.ran = 1"> </code></pre>',
  '[click](javascript:window.ran=1) ![i](https://example.org/i.png) &lt;b&gt;',
  'include::/etc/passwd[]',
  'ifdef::x[]',
  ':attribute: value',
  'pass:[<b>x</b>] +++<b>x</b>+++ {docfile} <<nowhere>> footnote:[x] term:: x',
  '.so /etc/passwd',
  "'sy touch ran",
  '\\fBbold\\*[x] "quoted" -- é 日本 \x1b[2J',
  '= Title',
  '# Heading',
  '----',
  '```',
  '|===',
  '| a | b',
  '*.sh and *.zsh __init__ $1 $2',
  '{{ site.secret }} {% raw %}',
];
const commented = (indent) => TRICKS.map((line) => `#${indent}${line}`).join('\n');

export const HOSTILE = {
  'we#ird "name".zsh': `# @file <b>${TRICKS[0]}\n# @brief ${TRICKS[5]}\n
# @description Start.\n${TRICKS.map((line) => `#\n# ${line}`)
    .join('\n')
    .replace('# ```', '# ``` x\n# ```')}
# @arg $1 string ${TRICKS.join(' ')}
${TRICKS.map((line) => `# @stdout ${line}`).join('\n')}
# @see javascript:alert(1) or so
# @example\n${commented('   ')}
'<i>|\`x\`"'() { other }

# @description ${TRICKS[14]} ${TRICKS[0]}
other() { '<i>|\`x\`"' }
`,
};
