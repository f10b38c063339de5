/* global SEARCH_INDEX */
const root = document.documentElement;

function storedTheme(choice) {
  try {
    if (choice) localStorage.setItem('shdoclint-theme', choice);
    return localStorage.getItem('shdoclint-theme');
  } catch {
    return choice;
  }
}

root.dataset.theme = storedTheme() ?? (matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light');

/** Entries that hold every word, those with the words in their name first. */
function matchesOf(query) {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  return SEARCH_INDEX.map(([name, file, summary, url, description]) => {
    const lowerName = name.toLowerCase();
    const rest = `${file} ${summary} ${description}`.toLowerCase();
    const costs = words.map((word) =>
      lowerName === word
        ? 0
        : lowerName.startsWith(word)
          ? 1
          : lowerName.includes(word)
            ? 2
            : rest.includes(word)
              ? 5
              : Infinity,
    );
    return { name, file, summary, url, cost: costs.reduce((sum, cost) => sum + cost, 0) };
  })
    .filter(({ cost }) => cost < Infinity)
    .sort((a, b) => a.cost - b.cost || a.name.length - b.name.length)
    .slice(0, 40);
}

function element(tag, text) {
  return Object.assign(document.createElement(tag), { textContent: text });
}

function setUpSearch(input, results) {
  const select = (link) => {
    results.querySelector('.selected')?.classList.remove('selected');
    link?.classList.add('selected');
    link?.scrollIntoView({ block: 'nearest' });
  };
  const show = () => {
    const links = matchesOf(input.value).map(({ name, file, summary, url }) => {
      const link = Object.assign(document.createElement('a'), { href: root.dataset.root + url });
      link.append(
        element('code', name),
        element('small', [name === file ? '' : file, summary].filter(Boolean).join(' · ')),
      );
      return link;
    });
    results.replaceChildren(...(links.length > 0 ? links : [element('p', 'Nothing matches.')]));
    results.hidden = input.value.trim() === '';
    select(links[0]);
  };
  input.addEventListener('input', show);
  input.addEventListener('focus', show);
  input.addEventListener('keydown', (event) => {
    const selected = results.querySelector('.selected');
    if (event.key === 'Enter' && !results.hidden) selected?.click();
    else if (event.key === 'Escape') results.hidden = true;
    else if (event.key === 'ArrowDown') select(selected?.nextElementSibling ?? selected);
    else if (event.key === 'ArrowUp') select(selected?.previousElementSibling ?? selected);
    else return;
    event.preventDefault();
  });
  document.addEventListener('click', (event) => {
    if (event.target !== input) results.hidden = true;
  });
  document.addEventListener('keydown', (event) => {
    if (event.key !== '/' || event.target === input) return;
    event.preventDefault();
    input.select();
  });
}

document.addEventListener('DOMContentLoaded', () => {
  const contents = document.querySelector('nav');
  setUpSearch(document.querySelector('.search input'), document.querySelector('.results'));
  document.querySelector('.theme').addEventListener('click', () => {
    root.dataset.theme = storedTheme(root.dataset.theme === 'dark' ? 'light' : 'dark');
  });
  document.querySelector('.menu').addEventListener('click', () => contents.classList.toggle('open'));
  contents.addEventListener('click', () => contents.classList.remove('open'));
  const current = contents.querySelector('[aria-current]');
  if (current) contents.scrollTop = current.offsetTop - 120;
});
