// The browser's side of `in-browser.js`. Each contender gets a Worker.
import { measureAll } from './measure.js';

function spawn() {
  const worker = new Worker('/agent.js', { type: 'module' });
  const send = (message) =>
    new Promise((resolve) => {
      worker.onmessage = ({ data }) => resolve(data);
      worker.onerror = ({ message }) => resolve({ error: `${message}` });
      worker.postMessage(message);
    });
  return { send, stop: () => worker.terminate() };
}

const result = await measureAll(spawn, await (await fetch('/options')).json()).then(
  (rows) => ({
    value: { rows, version: /(?:Chrome|Firefox)\/(\d+)/.exec(navigator.userAgent)[1] },
  }),
  (error) => ({ error: String(error) }),
);
fetch('/result', { method: 'POST', body: JSON.stringify(result) });
