import type { Page } from 'playwright-core';

interface Fiber {
  type: unknown;
  flags: number;
  stateNode: unknown;
  child: Fiber | null;
  sibling: Fiber | null;
  alternate: Fiber | null;
}

declare const window: Window & { renderedRows: string[] };

/** Runs in the page, in place of React DevTools, and tells what rendered as DevTools does. */
function installHook() {
  const PERFORMED_WORK = 1;
  window.renderedRows = [];

  function visit(fiber: Fiber) {
    const element = fiber.child?.stateNode;
    const isRow = element instanceof Element && element.matches('.row');
    if (isRow && typeof fiber.type === 'function' && fiber.flags & PERFORMED_WORK) {
      window.renderedRows.push(element.ariaLabel as string);
    }
    // React skipped these children, so their flags date from an earlier commit.
    if (fiber.child === fiber.alternate?.child) return;
    for (let child = fiber.child; child; child = child.sibling) visit(child);
  }

  Object.assign(window, {
    __REACT_DEVTOOLS_GLOBAL_HOOK__: {
      supportsFiber: true,
      renderers: new Map(),
      inject: () => 1,
      onCommitFiberRoot: (_: number, root: { current: Fiber }) => visit(root.current),
      onCommitFiberUnmount() {},
    },
  });
}

/** Call it before the page loads. The result names the rows rendered since its last call. */
export async function watchRowRenders(page: Page) {
  await page.addInitScript(installHook);
  return () => page.evaluate(() => window.renderedRows.splice(0));
}
