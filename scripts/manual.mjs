// Turns docs/ into the one page that Help opens offline. A link that leads nowhere fails the build.
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { Marked } from 'marked';

const CONTENTS = 'README.md';

/** @param {string} page Its path under docs/. */
const topicOf = (page) => page.replace(/\/?(README)?\.md$/, '').replaceAll('/', '-') || 'contents';

/** A heading's anchor, as code hosts make it. @param {string} heading */
const slugOf = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-');

/**
 * @param {string} page
 * @param {{ ids: Set<string>, links: Map<string, string>, pictures: Set<string> }} found
 */
function articleOf(page, found) {
  const topic = topicOf(page);
  /** @param {string} path */
  const beside = (path) => posix.join(posix.dirname(page), path);
  const marked = new Marked({
    renderer: {
      heading({ tokens, depth, text }) {
        const id = depth === 1 ? topic : `${topic}/${slugOf(text)}`;
        found.ids.add(id);
        return `<h${depth} id="${id}">${this.parser.parseInline(tokens)}</h${depth}>\n`;
      },
      link({ href, tokens }) {
        const label = this.parser.parseInline(tokens);
        if (/^\w+:/.test(href)) return label;
        const [path, anchor] = href.split('#');
        const target = path ? beside(path) : page;
        if (!existsSync(join('docs', target)))
          throw new Error(`docs/${page} links to ${href}, which is missing.`);
        if (target.startsWith('..') || !target.endsWith('.md')) return label;
        const id = topicOf(target) + (anchor ? `/${anchor}` : '');
        found.links.set(id, `docs/${page} links to ${href}, which has no such heading.`);
        return `<a href="#${id}">${label}</a>`;
      },
      image({ href, text }) {
        found.pictures.add(beside(href));
        return `<img src="${posix.basename(href)}" alt="${text.replaceAll('"', '&quot;')}" loading="lazy">`;
      },
    },
  });
  return `<article hidden>${marked.parse(readFileSync(join('docs', page), 'utf8'))}</article>`;
}

/** The headings and links of the contents page, without its prose. */
function navigation() {
  const parts = readFileSync(join('docs', CONTENTS), 'utf8').matchAll(
    /^## (.+)|\[([^\]]+)\]\(([\w/-]+\.md)\)/gm,
  );
  return [...parts]
    .map(([, group, label, page = '']) =>
      group ? `<h2>${group}</h2>` : `<a href="#${topicOf(page)}">${label}</a>`,
    )
    .join('');
}

/** @param {string} folder Where the window's files are. */
export function buildManual(folder) {
  const found = { ids: new Set(), links: new Map(), pictures: new Set() };
  const pages = readdirSync('docs', { recursive: true, encoding: 'utf8' })
    .map((page) => page.replaceAll('\\', '/'))
    .filter((page) => page.endsWith('.md') && page !== CONTENTS)
    .sort();
  const articles = [CONTENTS, ...pages].map((page) => articleOf(page, found)).join('\n');
  for (const [id, fault] of found.links) if (!found.ids.has(id)) throw new Error(fault);
  for (const picture of found.pictures) cpSync(join('docs', picture), join(folder, posix.basename(picture)));
  const page = readFileSync('renderer/manual/manual.html', 'utf8')
    .replace('<!-- navigation -->', navigation)
    .replace('<!-- articles -->', () => articles);
  writeFileSync(join(folder, 'manual.html'), page);
}
