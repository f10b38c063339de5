# Every file is passed, and shdoclint skips those that are not shell: pre-commit's own `shell` type misses .ksh and includes .csh.
# It passes a name such as -x.sh bare, and `args` after the entry, so users who set `args` end them with "--".
- id: shdoclint
  name: shdoclint
  description: Check the documentation of shell scripts.
  entry: shdoclint check
  args: [--]
  language: node
- id: shdoclint-fix
  name: shdoclint --fix
  description: Check the documentation of shell scripts, and insert what can be inferred.
  entry: shdoclint check --fix
  args: [--]
  language: node
