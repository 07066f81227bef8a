import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { Marked } from 'marked';

const MODULE = 'virtual:manual';

const escaped = (text) => text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** The anchor that GitHub gives a heading, so that one link serves there and in the page. */
const anchorOf = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N}_ -]/gu, '')
    .replaceAll(' ', '-');

const nameOf = (file) => (file === 'README.md' ? '' : path.posix.basename(file, '.md'));

function pageOf(root, file) {
  const headings = [];
  const links = [];
  const renderer = {
    heading({ tokens, depth }) {
      const text = this.parser.parseInline(tokens, this.parser.textRenderer);
      headings.push({ depth, text, anchor: anchorOf(text) });
      return `<h${depth} id="manual-${anchorOf(text)}">${this.parser.parseInline(tokens)}</h${depth}>\n`;
    },
    link({ href, tokens }) {
      const text = this.parser.parseInline(tokens);
      if (/^https?:/.test(href)) return `<a href="${escaped(href)}" target="_blank" rel="noreferrer">${text}</a>`;
      const [place, anchor] = href.split('#');
      const target = place ? path.posix.join(path.posix.dirname(file), place) : file;
      if (target.startsWith('public/')) return `<a href="./${escaped(target.slice('public/'.length))}">${text}</a>`;
      // The source code is no part of the site.
      if (!target.endsWith('.md')) return text;
      const view = (anchor ? ['manual', nameOf(target), anchor] : ['manual', nameOf(target)])
        .join('/')
        .replace(/\/$/, '');
      links.push(view);
      return `<a href="#/${escaped(view)}" data-view="${escaped(view)}">${text}</a>`;
    },
    // The only picture is one of the page itself.
    image: () => '',
    html: ({ text }) => (text.startsWith('<!--') ? '' : escaped(text)),
  };
  const html = new Marked({ renderer })
    .parse(readFileSync(path.join(root, file), 'utf8'))
    // What scrolls sideways must be within reach of the keyboard.
    .replaceAll('<pre>', '<pre tabindex="0">')
    .replaceAll('<table>', '<div class="table-frame" tabindex="0"><table class="table">')
    .replaceAll('</table>', '</table></div>');
  return { name: nameOf(file), headings, links, html };
}

/** The README, and then the pages under docs in the order of its last links to them, which are its table of contents. */
export function manualPages(root) {
  const readme = pageOf(root, 'README.md');
  const placeOf = ({ name }) => readme.links.lastIndexOf(`manual/${name}`) + 1 || Number.MAX_SAFE_INTEGER;
  const pages = readdirSync(path.join(root, 'docs'))
    .filter((file) => file.endsWith('.md'))
    .map((file) => pageOf(root, `docs/${file}`));
  return [readme, ...pages.sort((a, b) => placeOf(a) - placeOf(b))];
}

/**
 * Turns the manual into HTML while the site is built.
 * @returns {import('vite').Plugin}
 */
export function manualPlugin() {
  let root;
  return {
    name: 'manual',
    configResolved: (config) => void (root = config.root),
    resolveId: (id) => (id === MODULE ? `\0${MODULE}` : undefined),
    load: (id) => (id === `\0${MODULE}` ? `export default ${JSON.stringify(manualPages(root))};` : undefined),
  };
}
