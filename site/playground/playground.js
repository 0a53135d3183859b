import { h, onBeforeUnmount, onMounted, ref } from 'vue';
import { createEditor } from './editor.js';
import { setResults } from './results.js';

function summaryOf(results) {
  const count = (kind) => results.filter((result) => result.kind === kind).length;
  const [held, differs, errors] = ['held', 'differs', 'error'].map(count);
  const parts = [
    held > 0 && `${held} as expected`,
    differs > 0 && `${differs} different`,
    errors > 0 && `${errors} ${errors === 1 ? 'error' : 'errors'}`,
  ].filter(Boolean);
  return parts.length > 0 ? `Done: ${parts.join(', ')}` : 'Done';
}

/** An editor, and the buttons that run its code. */
export const Playground = {
  props: { code: String, jsx: Boolean, workerUrl: String },
  emits: ['close'],
  setup(props, { emit }) {
    const parent = ref();
    const status = ref('');
    const isRunning = ref(false);
    let editor;
    let worker;

    function stop(message) {
      worker?.terminate();
      worker = undefined;
      isRunning.value = false;
      status.value = message;
    }

    // Each run has a new worker, so that nothing is left from the one before. The worker outlives
    // the last statement, because timers may still log.
    function run() {
      stop('Running…');
      isRunning.value = true;
      const results = [];
      const showResults = () => editor.dispatch({ effects: setResults.of(results) });
      showResults();

      worker = new Worker(props.workerUrl, { type: 'module' });
      worker.onerror = () => stop('The playground did not load. Reload the page to try again.');
      worker.onmessage = ({ data, target }) => {
        if (target !== worker) return;
        if (data.kind === 'done') isRunning.value = false;
        else results.push(data);
        showResults();
        if (!isRunning.value) status.value = summaryOf(results);
      };
      worker.postMessage({ code: editor.state.doc.toString(), jsx: props.jsx });
    }

    function reset() {
      editor.dispatch({ changes: { from: 0, to: editor.state.doc.length, insert: props.code } });
      run();
    }

    onMounted(() => {
      editor = createEditor({
        parent: parent.value,
        code: props.code,
        jsx: props.jsx,
        onRun: run,
        onEdit: () => stop('End a line with // => to see its value'),
      });
      // On a touch screen, the keyboard would cover the results.
      if (matchMedia('(pointer: fine)').matches) editor.focus();
      run();
    });

    onBeforeUnmount(() => {
      stop('');
      editor.destroy();
    });

    const button = (label, onClick, more) =>
      h('button', { type: 'button', onClick, ...more }, label);
    return () =>
      h('div', { class: 'playground' }, [
        h('div', { ref: parent }),
        h('div', { class: 'example-bar' }, [
          button('Run', run, { title: 'Ctrl+Enter or ⌘Enter' }),
          button('Stop', () => stop('Stopped'), { disabled: !isRunning.value }),
          button('Reset', reset),
          button('Close', () => emit('close')),
          h('span', { role: 'status' }, status.value),
        ]),
      ]);
  },
};
