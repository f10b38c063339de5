import test from 'ava';
import { codeBlocks, pathWithCommand } from '../support/docs.js';
import { DISPATCHED, PLUGGED } from '../support/layouts.js';
import { Project, UNDOCUMENTED } from '../support/project.js';

const REPORT = `vim.wait(60000, function() return #vim.diagnostic.get(0) > 0 end)
for _, found in ipairs(vim.diagnostic.get(0)) do io.stdout:write(found.lnum .. ' ' .. found.code .. '\\n') end
vim.cmd('qa!')`;

test('Neovim shows the diagnostics, set up as the docs say', (t) => {
  const project = new Project(t, {
    'a.sh': UNDOCUMENTED,
    'init.lua': codeBlocks('docs/editors.md', 'lua')[0],
    'report.lua': REPORT,
  });
  const env = { PATH: pathWithCommand(project), HOME: project.folder };
  t.is(
    project.must('nvim', ['--headless', '-n', '-i', 'NONE', '-u', 'init.lua', 'a.sh', '-c', 'luafile report.lua'], {
      env,
    }),
    '2 undocumented-function\n',
  );
});

/** Opens each file, puts the cursor on a word, and jumps as `gd` would. */
const jumps = (
  steps,
) => `for _, step in ipairs({ ${steps.map(([file, word]) => `{ '${file}', '${word}' }`).join(', ')} }) do
  vim.cmd('edit ' .. step[1] .. ' | setfiletype sh | 1')
  vim.fn.search([[\\V]] .. step[2], 'c')
  vim.wait(60000, function() return vim.lsp.buf.server_ready() end)
  vim.lsp.buf.definition()
  vim.wait(60000, function() return vim.fn.expand('%:.') ~= step[1] end)
  io.stdout:write(vim.fn.expand('%:.') .. ':' .. vim.fn.line('.') .. '\\n')
end
vim.cmd('qa!')`;

for (const [name, files, steps] of [
  [
    'a dispatcher with hooks',
    DISPATCHED,
    [
      ['libexec/shed-use', 'shed-which', 'libexec/shed-which:1'],
      ['libexec/shed-which', 'SHED_ROOT', 'libexec/shed:2'],
      ['shed.d/use/log.bash', 'sign_out', 'libexec/shed-use:6'],
      ['shed.d/use/log.bash', 'place', 'libexec/shed-use:8'],
      ['test/use.bats', 'hang_tool', 'test/test_helper.bash:2'],
      ['test/use.bats', 'shed-use', 'libexec/shed-use:1'],
    ],
  ],
  [
    'a host with plug-ins',
    PLUGGED,
    [
      ['shell/inspect.sh', 'set_defaults', 'shell/core.d/01-defaults.sh:3'],
      ['shell/inspect.sh', 'core_error', 'shell/core.d/00-lib.sh:4'],
      ['shell/plugins.d/roof.sh', 'add_verdict', 'shell/inspect.sh:6'],
      ['shell/plugins.d/roof.sh', 'REPORT_DIR', 'shell/core.d/01-defaults.sh:5'],
    ],
  ],
]) {
  test(`Neovim goes to definitions across the files of ${name}`, (t) => {
    const project = new Project(t, {
      ...files,
      'init.lua': codeBlocks('docs/editors.md', 'lua')[0],
      'jump.lua': jumps(steps),
    }).initGit();
    const env = { PATH: pathWithCommand(project), HOME: project.folder };
    const output = project.must(
      'nvim',
      ['--headless', '-n', '-i', 'NONE', '-u', 'init.lua', '-c', 'luafile jump.lua'],
      { env },
    );
    t.deepEqual(
      output.trimEnd().split('\n'),
      steps.map(([, , place]) => place),
    );
  });
}
