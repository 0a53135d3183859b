import { fork } from 'node:child_process';
import { measureAll } from './measure.js';

function spawn() {
  const child = fork(new URL('agent.js', import.meta.url), {
    execArgv: ['--expose-gc', '--min-semi-space-size=16', '--no-warnings'],
    env: { ...process.env, NODE_ENV: 'production' },
  });
  let answer;
  child.on('message', (message) => answer(message));
  child.on('exit', (code) => answer?.({ error: `A contender's process ended with code ${code}` }));
  const send = (message) =>
    new Promise((resolve) => {
      answer = resolve;
      child.send(message);
    });
  return { send, stop: () => child.kill() };
}

export function measureInNode(options) {
  const started = Date.now();
  const progress = (text) =>
    console.error(`${Math.round((Date.now() - started) / 1000)} s, ${text}`);
  return measureAll(spawn, options, progress);
}
