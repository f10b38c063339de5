import test from 'ava';
import { LARGE_INPUTS } from '../support/large-inputs.js';
import { Project, UNDOCUMENTED, assertRefused } from '../support/project.js';

for (const [name, content, message] of [
  ['a file over 16 MB', `#!/bin/sh\n${'true\n'.repeat(3_400_000)}`, /big: larger than the limit of 16 MB/],
  ...['(', '{ ', '$(', '"${a:-', 'if ', '$((', 'f() '].map((opener) => [
    `a million times ${opener}`,
    `#!/bin/sh\n${opener.repeat(1_000_000)}`,
    /big: nested deeper than the limit of 200 levels/,
  ]),
]) {
  test(`${name} is refused, and the run goes on`, (t) => {
    const result = new Project(t, { big: content, 'small.sh': UNDOCUMENTED }).runInSmallHeap([]);
    assertRefused(t, result, message);
    t.regex(result.stdout, /^small\.sh:3:1/);
  });
}

// Nothing is timed here: quadratic work at this size would not end within the test runner's own limit.
// In series, that limit holds for each test, and not for all together.
for (const [name, build] of Object.entries(LARGE_INPUTS)) {
  test.serial(`${name} is linted and fixed in a 512 MB heap`, (t) => {
    const { status, stderr, stdout } = new Project(t, { 'big.sh': build(30_000) }).runInSmallHeap([
      '--fix',
      '--format',
      'json',
    ]);
    t.is(stderr, '');
    t.true(status === 0 || status === 1);
    t.is(JSON.parse(stdout).summary.files, 1);
  });
}
