import { javascript } from '@codemirror/lang-javascript';
import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { EditorView, keymap } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { minimalSetup } from 'codemirror';
import { resultsField } from './results.js';

// The colours are CSS variables, so that they follow the dark mode.
const highlighting = HighlightStyle.define([
  { tag: [tags.keyword, tags.operator], color: 'var(--code-keyword)' },
  { tag: [tags.string, tags.regexp], color: 'var(--code-string)' },
  { tag: [tags.number, tags.bool, tags.null, tags.typeName], color: 'var(--code-literal)' },
  { tag: [tags.variableName, tags.propertyName].map(tags.function), color: 'var(--code-function)' },
  { tag: tags.comment, color: 'var(--code-comment)' },
]);

const theme = EditorView.theme({
  '&': { fontSize: 'var(--vp-code-font-size)' },
  '&.cm-focused': { outline: 'none', boxShadow: 'inset 3px 0 var(--vp-c-brand-1)' },
  '.cm-scroller': { fontFamily: 'var(--vp-font-family-mono)', lineHeight: '1.7' },
  '.cm-content': { padding: '20px 0' },
  '.cm-line': { padding: '0 24px' },
  '.cm-cursor': { borderLeftColor: 'var(--vp-c-text-1)' },
  '.cm-selectionBackground': { background: 'var(--vp-c-brand-soft) !important' },
});

export function createEditor({ parent, code, jsx, onRun, onEdit }) {
  return new EditorView({
    parent,
    doc: code,
    extensions: [
      keymap.of([{ key: 'Mod-Enter', run: () => onRun() ?? true }]),
      minimalSetup,
      javascript({ typescript: true, jsx }),
      syntaxHighlighting(highlighting),
      theme,
      resultsField,
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ 'aria-label': 'Code of the example' }),
      EditorView.updateListener.of(({ docChanged }) => docChanged && onEdit()),
    ],
  });
}
