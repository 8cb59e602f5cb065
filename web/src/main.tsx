import { render } from 'preact';
import { App } from './shell/App';
import { listenForKeys } from './shell/keys';
import { followTypedGoals } from './state/editing';
import { embedded } from './state/preferences';
import { startSession } from './state/session';
import './styles/index.css';

/** Milliseconds for which the first answer and picture have the network to themselves. */
const HEAD_START = 3000;

await startSession();
followTypedGoals();
listenForKeys();
render(<App />, document.getElementById('app') ?? document.body);

if (!embedded) setTimeout(async () => (await import('./shell/offline')).keepOffline(), HEAD_START);
