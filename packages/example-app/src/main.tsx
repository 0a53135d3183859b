import webhooksUrl from '@octokit/webhooks-examples/api.github.com/index.json?url';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { Root } from './components/root.js';
import { receive } from './receive.js';
import { openSavedStore } from './saved-store.js';

const root = createRoot(document.getElementById('root') as HTMLElement);

try {
  // Vite serves the package's file. A real app would ask its own server here.
  const response = await fetch(webhooksUrl);
  if (!response.ok) throw new Error(`The server answered ${response.status}`);
  const received = receive(await response.json());
  root.render(
    <StrictMode>
      <Root saved={{ received, store: openSavedStore(received) }} />
    </StrictMode>,
  );
} catch (error) {
  root.render(
    <p className="notice" role="alert">{`The payloads could not be loaded. ${error}`}</p>,
  );
}
