// The markdown-it plugins that turn the repository's plain Markdown into pages.
import { canRun } from '../playground/packages.js';
import { imageNameOf, pageNameOf, targetOf } from './pages.js';
import { origins } from './stage.js';

/** Points links at pages, and images at their copies. */
export function rewriteLinks(markdown) {
  markdown.core.ruler.push('rewrite-links', ({ tokens, env }) => {
    const from = origins.get(env.relativePath);
    for (const token of tokens.flatMap((block) => block.children ?? [])) {
      const attribute = { link_open: 'href', image: 'src' }[token.type];
      const target = attribute && targetOf(token.attrGet(attribute), from);
      if (!target) continue;
      token.attrSet(
        attribute,
        token.type === 'image'
          ? `./${imageNameOf(target.file)}`
          : `./${pageNameOf(target.file)}.html${target.anchor}`,
      );
    }
  });
}

/** Vue would evaluate `{{ this }}` in prose. */
export function keepBraces({ renderer: { rules } }) {
  for (const type of ['text', 'code_inline']) {
    const render = rules[type];
    rules[type] = (...parts) => render(...parts).replaceAll('{{', '&#123;&#123;');
  }
}

export function addPlaygrounds({ renderer: { rules } }) {
  const render = rules.fence;
  rules.fence = (tokens, index, options, env, self) => {
    const { info, content } = tokens[index];
    const html = render(tokens, index, options, env, self);
    if (env.frontmatter?.sourceFile || !/^tsx?$/.test(info) || !canRun(content)) return html;
    const source = encodeURIComponent(content.trimEnd());
    return `<RunnableExample language="${info}" source="${source}">${html}</RunnableExample>`;
  };
}
