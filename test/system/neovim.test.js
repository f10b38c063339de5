import test from 'ava';
import { codeBlocks, pathWithCommand } from '../support/docs.js';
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
