import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Parser } from 'htmlparser2';

const OTHER_HOST = /^([a-z][a-z\d+.-]*:|\/\/)/i;

/**
 * One line for each URL in the pages of `folder` that leads to no file or anchor, that works only
 * at the root of a host, or that would load something from another host.
 */
export function deadLinksIn(folder) {
  const names = readdirSync(folder).filter((name) => name.endsWith('.html'));
  const pages = new Map(
    names.map((name) => [name, scan(readFileSync(join(folder, name), 'utf8'))]),
  );

  function faultOf({ tag, url }, from) {
    if (url.startsWith('data:')) return undefined;
    if (OTHER_HOST.test(url)) return tag === 'a' ? undefined : 'loads from another host';
    if (url.startsWith('/')) return 'is not relative';
    const [path, anchor] = url.split('#').map(decodeURIComponent);
    const file = path === '' ? from : path.replace(/^\.\//, '') || 'index.html';
    if (!existsSync(join(folder, file))) return 'leads to no file';
    return anchor && !pages.get(file)?.ids.has(anchor) ? 'leads to no heading' : undefined;
  }

  return [...pages].flatMap(([name, { links }]) =>
    links.flatMap((link) => {
      const fault = faultOf(link, name);
      return fault ? [`${name}: ${link.url} ${fault}`] : [];
    }),
  );
}

function scan(html) {
  const ids = new Set();
  const links = [];
  new Parser({
    onopentag(tag, { id, href, src }) {
      if (id) ids.add(id);
      if (href || src) links.push({ tag, url: href || src });
    },
  }).end(html);
  return { ids, links };
}
