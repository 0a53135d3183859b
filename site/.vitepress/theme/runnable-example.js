import { withBase } from 'vitepress';
import { defineAsyncComponent, h, nextTick, ref } from 'vue';

// The editor is large, so it loads at the first click.
const Playground = defineAsyncComponent({
  loader: async () => (await import('../../playground/playground.js')).Playground,
  loadingComponent: () => h('p', 'Loading the editor…'),
  errorComponent: () => h('p', 'The editor did not load. Reload the page to try again.'),
  delay: 0,
});

/** A code block, with a button that swaps it for a playground. `source` is URI-encoded. */
export const RunnableExample = {
  props: { source: String, language: String },
  setup(props, { slots }) {
    const isOpen = ref(false);
    const button = ref();

    function open() {
      isOpen.value = true;
    }

    async function close() {
      isOpen.value = false;
      await nextTick();
      button.value.focus();
    }

    const playground = () =>
      h(Playground, {
        code: decodeURIComponent(props.source),
        jsx: props.language === 'tsx',
        workerUrl: withBase('/playground/worker.js'),
        onClose: close,
      });
    const block = () => [
      slots.default(),
      h('div', { class: 'example-bar' }, [
        h('button', { type: 'button', ref: button, onClick: open }, 'Run and edit'),
      ]),
    ];
    return () => h('div', { class: 'example' }, isOpen.value ? [playground()] : block());
  },
};
