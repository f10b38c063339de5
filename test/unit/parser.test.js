import test from 'ava';
import { isShellFile } from '../../build/src/shell/dialect.js';
import { LimitError } from '../../build/src/shell/limits.js';
import { parse } from '../../build/src/shell/parse.js';

const namesIn = ({ text, functions }) =>
  functions.flatMap(({ names }) => names.map(({ start, end }) => text.slice(start, end)));

/** Each of these would hide the function after it from a parser that misread it. */
const BASH = [
  'echo "a \\" ${x:-"}"} $(echo ")") `echo "\\`date\\`"`"',
  'echo "${x#\'"\'}" "${x//\\}/}" ${#} ${#x} ${!#} ${x:-${y:-{}}',
  'x=$(case a in a) echo 1 ;; (b) echo 2 ;& *) ;;& esac)',
  "x=$(\n# it's a comment )\necho a\n)",
  "x=$(cat <<E\nit's )\nE\n)",
  'x=$(cat <<E\ntext\nE)',
  'cat <<"E F" <<\\G; echo\n$(\nE F\n`\nG',
  'cat <<E | while read -r x; do\n$(echo "a")\nE\n  :\ndone',
  "[[ $a =~ ^(a|b c)\\)['\"']$ && ( -n $b || $c < d ) ]]",
  "[[ $a == @(a|b) ]] # it's",
  '((a << 2, b = c > 1)); echo $((16#f + (2 << 1))) $[1 << 2]',
  'x=$((echo a) | cat); ((echo a); (echo b))',
  'for ((i = 0; i < 3; i++)) { echo; }; for x do :; done; select y in a b; do :; done',
  'a=( one # it\'s\n "two)" [k]=$(echo) ); a[i + 1]=2; declare -A m=([a]=1); local "$n"=(a b)',
  'exec {fd}>file 3<&- &>log; diff <(a) >(b) <<<"it\'s"',
  'echo if then } done esac {a,b} \\# a#b',
  'case $a in esac; case $a in (esac) ;; if | fi) :\nesac',
  'time ! coproc name { cat; }',
  "echo a \\\n  b; echo $'\\'' $\"it's\"",
  'x=${ echo a; }',
  'if { a; } then (b) fi',
  "@test ' {:;} # a quote for a name",
  '@test "a } \'b" {\n  :\n}',
];

const ZSH = [
  'print ${(j:):)a} ${(s.}.)a} "${(@f)"$(ls)"}" ${${a#x}%y} $#a $+b[c] ${(l:$((2)):: :)x}',
  "print *(N.e:'[[ a ]]':) (a|b)*~c(#q/) <1-9> =(ls)",
  'for a b (1 2) print $a; for x in a b; print $x; foreach y (a b)\n print\nend',
  'while (( a )) { b }; repeat 3 print; if (( a )) print; if [[ a ]] { b } elif { c } { d } else { e }',
  'case $a { (a|b) c ;| (d)*) e ;; }',
  'case $a in ((a|b)c) d ;; (#i)e) f ;; (|g) ;; esac',
  'case $a in\n(b c\nif [[ d)\nesac',
  '{ a } always { b }; {c}; d &| e &!',
  '() { print $1 } a b; function { : } c',
  'print "${a:-it\'s}" ${a:-{b}}',
  'if a; then b=(c) fi; while a; do b=c done',
  "print -a(( b && c; print d(( <<E\nit's\nE",
  'a\\b=()',
  "(( ${#a)'} + ${b[$((${c} + 1))]} ))",
  '[[ $a = (#b)(*) && $b != <-> ]] && print',
];

for (const [fileName, samples] of [
  ['x.bash', BASH],
  ['x.zsh', ZSH],
]) {
  for (const sample of samples) {
    test(`${fileName}: ${JSON.stringify(sample)}`, (t) => {
      for (const [text, names] of [
        [`${sample}\nafter() { :; }\n`, ['after']],
        [`outer() {\n${sample}\n}\nafter() { :; }\n`, ['outer', 'after']],
      ]) {
        const script = parse(text, fileName);
        t.is(script.unclosed, undefined);
        t.deepEqual(namesIn(script), names);
        t.is(script.functions.at(-1).parent, undefined);
      }
    });
  }
}

test('zsh defines several names at once, computed ones too', (t) => {
  t.deepEqual(namesIn(parse('a b() { : }\nfunction c {d,e}_f { : }\n$name() print\n', 'x.zsh')), [
    'a',
    'b',
    'c',
    '{d,e}_f',
    '$name',
  ]);
});

test('in zsh, `()` makes a name of any word that is no assignment', (t) => {
  t.deepEqual(namesIn(parse('outer() {\n  a b=()\n  :\n  c#d=() :\n  e=()\n}\nf((g() { : }\n', 'x.zsh')), [
    'outer',
    'a',
    'b=',
    'c#d=',
    'f((g',
  ]);
  t.deepEqual(namesIn(parse('outer() {\n  a b=()\n  :\n}\n', 'x.zsh')), ['outer', 'a', 'b=']);
});

test('in zsh, a word `}}` closes two blocks', (t) => {
  const script = parse('outer() { true && { print a }}\nnext() { : }\n', 'x.zsh');
  t.is(script.unclosed, undefined);
  t.is(script.functions[1].parent, undefined);
});

test('a .sh file without a shebang may be zsh; with a bash shebang it may not', (t) => {
  t.is(parse('f() { print a }\n', 'x.sh').dialect, 'zsh');
  t.is(parse('#!/bin/bash\nf() { print a }\n', 'x.sh').unclosed.opener, '{');
});

for (const [open, close] of [
  ['{ ', '; }'],
  ['( ', ' )'],
  ['echo $(', ')'],
  ['if a; then ', '; fi'],
  ['f() { ', '; }'],
]) {
  test(`nesting of "${open}" is read up to 200 levels`, (t) => {
    const nested = (depth) => `${open.repeat(depth)}:${close.repeat(depth)}\n`;
    t.is(parse(nested(200)).unclosed, undefined);
    t.throws(() => parse(nested(201)), { instanceOf: LimitError, message: /limit of 200 levels/ });
  });
}

test('shell files are told by extension, name and first line', (t) => {
  const shell = [
    ['a.sh', ''],
    ['a.zsh-theme', ''],
    ['dir/.bashrc', ''],
    ['a', '#!/bin/dash'],
    ['a', '#! /usr/bin/env -S A=1 bash -e'],
    ['a', '#!/bin/busybox sh'],
    ['_a', '#compdef a'],
  ];
  const other = [
    ['Makefile', 'all:'],
    ['a.csh', ''],
    ['a', '#!/usr/bin/env python3'],
    ['a.sh', '#!/usr/bin/env fish'],
    ['prompt.fish', '# vim: set filetype=sh:\n'],
    ['a', '#!/bin/shell'],
    ['a', '#autoloader'],
  ];
  t.deepEqual(
    shell.filter(([name, text]) => !isShellFile(name, text)),
    [],
  );
  t.deepEqual(
    other.filter(([name, text]) => isShellFile(name, text)),
    [],
  );
});
