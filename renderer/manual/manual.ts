// Shows one page of the manual at a time, and searches them all. scripts/manual.mjs fills the page.
import '../ui/fonts.css';
import '../ui/theme.css';
import './manual.css';

/** A match in a heading counts as this many in the text under it. */
const TITLE_WORTH = 5;
const EXCERPT = { before: 60, after: 140 };

const articles = [...document.querySelectorAll('article')];
const search = document.querySelector('input');
const results = document.querySelector('section');

function element(tag: string, properties: object, ...children: (Node | string)[]): HTMLElement {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** Each heading, with the text under it. */
const passages = articles.flatMap((article) => {
  const found: { id: string; title: string; text: string }[] = [];
  for (const { tagName, id, textContent } of article.children) {
    const last = found.at(-1);
    if (/^H\d$/.test(tagName))
      found.push({ id, title: found[0] ? `${found[0].title} › ${textContent}` : textContent, text: '' });
    else if (last) last.text += ` ${textContent.replace(/\s+/g, ' ')}`;
  }
  return found;
});

function showOnly(shown: Element | null | undefined): void {
  for (const part of [results, ...articles]) part?.toggleAttribute('hidden', part !== shown);
}

function showPlace(): void {
  const heading = document.getElementById(decodeURIComponent(location.hash.slice(1)));
  const article = heading?.closest('article') ?? articles[0];
  const title = article?.firstElementChild;
  if (search) search.value = '';
  showOnly(article);
  (heading ?? title)?.scrollIntoView();
  for (const link of document.querySelectorAll<HTMLAnchorElement>('nav a'))
    link.ariaCurrent = link.hash === `#${title?.id}` ? 'page' : null;
}

function showResults(query: string): void {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  const [first] = words;
  if (!first) return showPlace();
  const holds = (text: string): boolean => words.every((word) => text.toLowerCase().includes(word));
  const phrase = words.join(' ');
  const worth = ({ title, text }: (typeof passages)[number]): number =>
    (holds(title) ? TITLE_WORTH : 0) + text.toLowerCase().split(phrase).length;
  const hits = passages.filter(({ title, text }) => holds(title + text)).sort((a, b) => worth(b) - worth(a));
  const entries = hits.flatMap(({ id, title, text }) => {
    const at = Math.max(0, text.toLowerCase().indexOf(text.toLowerCase().includes(phrase) ? phrase : first));
    const excerpt = text.slice(Math.max(0, at - EXCERPT.before), at + EXCERPT.after);
    return [element('h3', {}, element('a', { href: `#${id}` }, title)), element('p', {}, `…${excerpt}…`)];
  });
  results?.replaceChildren(element('h1', {}, hits.length ? 'Search results' : 'Nothing found'), ...entries);
  showOnly(results);
  results?.scrollIntoView();
}

search?.addEventListener('input', () => showResults(search.value));
window.addEventListener('hashchange', showPlace);
// A link to where the reader already is changes no address.
window.addEventListener('click', ({ target }) => {
  if (target instanceof HTMLAnchorElement && target.hash === location.hash) showPlace();
});
window.addEventListener('keydown', (event) => {
  if (event.key !== 'f' || !(event.ctrlKey || event.metaKey)) return;
  event.preventDefault();
  search?.select();
});
showPlace();
