// Scripts that use every tag and flag of the four generators. `args` follow `shdoclint compat`.
import { LIBRARY } from './reference-scripts.js';

const YETUS = `## @description  Start the worker.
## @description  It runs until stopped.
## @audience     public
## @stability    stable
## @replaceable  yes
## @param        name
## @param        [count]
## @return       0 on success
function start_worker
{
  :
}

## @description  Tidy up.
## @audience     private
## @stability    evolving
## @replaceable  no
tidy() {
  :
}

## @audience     everyone
## @replaceable  True
function faulty {
  :
}

function bare() {
  :
}
`;

const SHELLDOC = `#@ Variable: yes
#@ Where the cache lives: always here.
CACHE_DIR=/var/cache/app

#@ AvailableSince: 1.2
#@ usage: purge <days>
#@ Arguments: the age in days ($1)
#@ argspec_method: via pipes
#@ Deletes old entries.
#@ Note: it cannot be undone.
purge() { :; }

#@ Internal: true
#@ Hidden.
helper() { :; }

bare() { :; }
`;

const ZSD = {
  'main.zsh': `# synopsis [[[
# A prompt.
# ]]]

# env-vars [[[
# THEME -> the theme's name
# COLOURS -> how many to use
# ]]]

export THEME=dark
autoload -Uz greeting
source ./lib.zsh

# FUN: draw
# Draw the prompt.
#
#   Twice, if need be.
draw() {
    # A remark.
    setopt local_options
    paint $THEME
    draw
    greeting
}

# Before each prompt.
function tick {
    export TICKS=1
    eval true
    draw
}
add-zsh-hook precmd tick
draw
`,
  'lib.zsh': '# Paint.\npaint() {\n    print $THEME\n}\n',
  'functions/greeting': '# Say hello.\nread -r name\n',
};
const ZSD_FLAGS = ['zsd', '-q', '-f', 'functions', '--blocka', '[[[', '--blockb', ']]]'];

export const COMPAT_SAMPLES = {
  shdoc: { files: { 'a.sh': LIBRARY['lib/net.sh'].replace('..()', 'up()') }, args: ['shdoc', 'a.sh'] },
  'shelldocs with --lint': {
    files: { 'lib/a.sh': YETUS, 'lib/b.sh': `# SHELLDOC-IGNORE\n${YETUS}` },
    args: ['shelldocs', '-i', 'lib', '-o', 'out/api.md', '--lint'],
    output: 'out/api.md',
  },
  'shelldocs with --skipprnorep': {
    files: { 'a.sh': YETUS },
    args: ['shelldocs', '-i', 'a.sh', '-o', 'api.md', '--skipprnorep'],
    output: 'api.md',
  },
  shelldoc: { files: { 'a.sh': SHELLDOC }, args: ['shelldoc', 'a.sh'] },
  zsd: { files: ZSD, args: [...ZSD_FLAGS, 'main.zsh', 'lib.zsh'], output: 'zsdoc/main.zsh.adoc' },
  'zsd with --scomm and --cignore': {
    files: ZSD,
    args: [...ZSD_FLAGS, '--scomm', '--cignore', '\\#*FUN:*', 'main.zsh', 'lib.zsh'],
    output: 'zsdoc/main.zsh.adoc',
  },
  'zsd with --bash and --synopsis': {
    files: ZSD,
    args: [...ZSD_FLAGS, '--bash', '--synopsis', 'Paints.', 'main.zsh', 'lib.zsh'],
    output: 'zsdoc/lib.zsh.adoc',
  },
};
