import { instance } from '@viz-js/viz';
import { solve } from './graphviz';
import type { Component } from './problem';

const viz = instance();

addEventListener('message', async (event: MessageEvent<Component[]>) => {
  try {
    const ready = await viz;
    postMessage('started');
    postMessage(solve(ready, event.data));
  } catch {
    postMessage('failed');
  }
});
