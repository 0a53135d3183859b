// A CodeMirror extension that shows results at the ends of their lines.
import { StateEffect, StateField } from '@codemirror/state';
import { Decoration, EditorView, WidgetType } from '@codemirror/view';

const MARKS = { held: '✓ ', differs: '≠ ', error: '✗ ', output: '' };

class ResultWidget extends WidgetType {
  constructor(result) {
    super();
    this.result = result;
  }

  eq(other) {
    return other.result === this.result;
  }

  toDOM() {
    const { kind, text } = this.result;
    const element = document.createElement('span');
    element.className = `result ${kind}`;
    element.textContent = MARKS[kind] + text;
    return element;
  }
}

export const setResults = StateEffect.define();

export const resultsField = StateField.define({
  create: () => Decoration.none,
  update(shown, { effects, docChanged, newDoc }) {
    const results = effects.find((effect) => effect.is(setResults))?.value;
    if (!results) return docChanged ? Decoration.none : shown;
    const widgets = results.map((result, index) =>
      Decoration.widget({ widget: new ResultWidget(result), side: index + 1 }).range(
        newDoc.line(Math.min(result.line, newDoc.lines)).to,
      ),
    );
    return Decoration.set(widgets, true);
  },
  provide: (field) => [
    EditorView.decorations.from(field),
    // Results go before the browser edits the lines, or Chromium may take their text for code.
    EditorView.domEventHandlers({
      beforeinput(_, view) {
        if (view.state.field(field).size > 0) view.dispatch({ effects: setResults.of([]) });
      },
    }),
  ],
});
