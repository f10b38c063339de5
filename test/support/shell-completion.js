// Asks a real bash, zsh or fish what it completes. All keys are sent at once and the answers are marked, so nothing waits on time.
import { stripVTControlCharacters } from 'node:util';

/** Ctrl-B lists the matches, Ctrl-T completes, and Ctrl-G prints the line and clears it. */
const SET_UPS = {
  bash: (file) => `PS1=; source ${file}
bind 'set page-completions off'; bind 'set completion-query-items 0'; bind 'set completion-display-width 0'
bind '"\\C-b": possible-completions'; bind '"\\C-t": complete'
finish() { echo "LINE<$READLINE_LINE>END"; READLINE_LINE=; }; bind -x '"\\C-g": finish'
echo "LINE<>END"`,
  zsh: (file) => `PS1=; LISTMAX=1000; unsetopt auto_list auto_menu
${file.startsWith('functions/') ? 'fpath=($PWD/functions $fpath)' : ''}
autoload -Uz compinit; compinit -u -D
${file.startsWith('functions/') ? '' : `source ${file}`}
list() { zle list-choices; zle -R }; finish() { print -r "LINE<$BUFFER>END"; BUFFER=; zle -Rc }
zle -N list; zle -N finish; bindkey -e; bindkey '^B' list '^T' complete-word '^G' finish
print "LINE<>END"`,
};
const STARTS = { bash: 'bash --noprofile --rcfile bashrc -i', zsh: 'zsh -d -i' };

function interact(project, shell, file, inputs) {
  project.write({ [shell === 'zsh' ? '.zshrc' : 'bashrc']: SET_UPS[shell](file) });
  const output = project.must('script', ['-qec', `stty cols 200 rows 200; ${STARTS[shell]}`, '/dev/null'], {
    timeout: 120_000,
    input: `${inputs.map((keys) => `${keys}\x07`).join('')}exit 0\n`,
    env: { HOME: project.folder, ZDOTDIR: project.folder, TERM: 'vt100', SHELL: '/bin/sh', LC_ALL: 'C.UTF-8' },
  });
  return [...stripVTControlCharacters(output).matchAll(/([^]*?)LINE<(.*)>END/g)].slice(1);
}

/** For each line, the text that the shell lists for it. */
export function listings(project, shell, file, lines) {
  if (shell !== 'fish') {
    const inputs = lines.map((line) => `${line}\x02`);
    return interact(project, shell, file, inputs).map(([, shown], index) =>
      shown.replaceAll(lines[index].trimEnd(), ''),
    );
  }
  const script = `source ${file}; for line in $argv; complete -C $line; echo END; end`;
  const output = project.must('fish', ['--no-config', '-c', script, '--', ...lines], { env: { HOME: project.folder } });
  return output.split('END\n').slice(0, -1);
}

/** For each line, what it is after a Tab. fish's one match is put in by hand, as fish would. */
export function completed(project, shell, file, lines) {
  if (shell !== 'fish') {
    const inputs = lines.map((line) => `${line}\x14`);
    return interact(project, shell, file, inputs).map(([, , line]) => line.trimEnd());
  }
  return listings(project, shell, file, lines).map((listing, index) => {
    const matches = listing.split('\n').filter(Boolean);
    const word = matches[0]?.split('\t')[0].replaceAll(' ', '\\ ');
    return matches.length === 1 ? lines[index].replace(/\S*$/, () => word) : lines[index].trimEnd();
  });
}
