const root = document.documentElement;
const MAX_RESULTS = 40;
const EXCERPT_LENGTH = 150;

/** Some browsers keep no storage for a page from disk. */
function stored(key, choice) {
  try {
    if (choice) localStorage.setItem(`shdoclint-${key}`, choice);
    return localStorage.getItem(`shdoclint-${key}`);
  } catch {
    return choice;
  }
}

root.dataset.theme = stored('theme') ?? (matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light');
root.classList.toggle('closed', stored('sidebar') === 'closed' && !isNarrow());

function isNarrow() {
  return matchMedia('(max-width: 56rem)').matches;
}

function element(tag, ...children) {
  const made = document.createElement(tag);
  made.append(...children);
  return made;
}

function costOf(word, title, place, text) {
  if (title === word) return 0;
  if (title.startsWith(word)) return 1;
  if (title.includes(word)) return 2;
  const index = text.indexOf(word);
  if (index === -1) return place.includes(word) ? 7 : Infinity;
  return /\w/.test(text.charAt(index - 1) + text.charAt(index + word.length)) ? 6 : 5;
}

/** The entries that hold every word, those with the words in their title first. */
function matchesOf(words) {
  return window.SEARCH_INDEX.map(([title, place, url, text, isName]) => {
    const lower = [title, place, text].map((part) => part.toLowerCase());
    const costs = words.reduce((sum, word) => sum + costOf(word, ...lower), isName ? 0 : 0.5);
    return { title, place, url, text, cost: costs - (words.length > 1 && lower[2].includes(words.join(' ')) ? 2 : 0) };
  })
    .filter(({ cost }) => cost < Infinity)
    .sort((a, b) => a.cost - b.cost || a.title.length - b.title.length)
    .slice(0, MAX_RESULTS);
}

/** The part of a text around the first word that its title lacks, with the words marked. */
function excerptOf(title, text, words) {
  const pattern = new RegExp(`(${words.map((word) => word.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')).join('|')})`, 'i');
  const missing = words.find((word) => !title.toLowerCase().includes(word));
  const found = missing === undefined ? 0 : text.toLowerCase().indexOf(missing);
  const start = found < EXCERPT_LENGTH / 2 ? 0 : text.lastIndexOf(' ', found - 25) + 1;
  const end = Math.max(start + EXCERPT_LENGTH, found + 40);
  const excerpt = `${start > 0 ? '… ' : ''}${text.slice(start, end)}${end < text.length ? ' …' : ''}`;
  return excerpt.split(pattern).map((part, index) => (index % 2 === 0 ? part : element('mark', part)));
}

function resultOf({ title, place, url, text }, words) {
  const link = element('a', element('strong', title), element('span', place === title ? '' : place));
  link.append(element('small', ...excerptOf(title, text, words)));
  return Object.assign(link, { href: root.dataset.root + url });
}

let indexLoaded;

/** The index of a folder's site is only fetched for a reader who searches. */
function loadIndex() {
  indexLoaded ??= new Promise((resolve) => {
    if (window.SEARCH_INDEX) return resolve();
    const src = `${root.dataset.root}shdoclint-search.js`;
    document.head.append(Object.assign(element('script'), { src, onload: resolve }));
  });
  return indexLoaded;
}

function setUpSearch(input, results) {
  const select = (link) => {
    results.querySelector('.selected')?.classList.remove('selected');
    link?.classList.add('selected');
    link?.scrollIntoView({ block: 'nearest' });
  };
  const show = async () => {
    await loadIndex();
    const words = input.value.toLowerCase().split(/\s+/).filter(Boolean);
    const links = words.length === 0 ? [] : matchesOf(words).map((match) => resultOf(match, words));
    results.replaceChildren(...(links.length > 0 ? links : [element('p', 'Nothing matches.')]));
    results.hidden = words.length === 0;
    select(links[0]);
  };
  input.addEventListener('input', show);
  input.addEventListener('focus', show);
  input.addEventListener('keydown', (event) => {
    const selected = () => results.querySelector('.selected');
    if (event.key === 'Enter') loadIndex().then(() => results.hidden || selected()?.click());
    else if (event.key === 'Escape') results.hidden = true;
    else if (event.key === 'ArrowDown') select(selected()?.nextElementSibling ?? selected());
    else if (event.key === 'ArrowUp') select(selected()?.previousElementSibling ?? selected());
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

function setUpSidebar(sidebar, button) {
  const announce = () => button.setAttribute('aria-expanded', sidebar.offsetWidth > 0);
  button.addEventListener('click', () => {
    if (isNarrow()) root.classList.toggle('opened');
    else stored('sidebar', root.classList.toggle('closed') ? 'closed' : 'open');
    announce();
  });
  document.addEventListener('click', ({ target }) => {
    if (target.closest('a') || !target.closest('nav, .menu')) root.classList.remove('opened');
    announce();
  });
  announce();
  const current = sidebar.querySelector('[aria-current]');
  if (current && current.offsetTop > sidebar.clientHeight - 80) sidebar.scrollTop = current.offsetTop - 200;
}

/** Marks the heading that is being read in the page's own contents. */
function followHeadings(links) {
  const headings = links.map((link) => document.getElementById(decodeURIComponent(link.hash.slice(1))));
  const mark = () => {
    const index = headings.findLastIndex((heading) => heading?.getBoundingClientRect().top < 120);
    links.forEach((link, own) => link.classList.toggle('current', own === index));
  };
  addEventListener('scroll', mark, { passive: true });
}

document.addEventListener('DOMContentLoaded', () => {
  setUpSearch(document.querySelector('.search input'), document.querySelector('.results'));
  setUpSidebar(document.querySelector('nav'), document.querySelector('.menu'));
  followHeadings([...document.querySelectorAll('aside a')]);
  document.querySelector('.theme').addEventListener('click', () => {
    root.dataset.theme = stored('theme', root.dataset.theme === 'dark' ? 'light' : 'dark');
  });
});
