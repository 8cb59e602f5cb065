import { signal } from '@preact/signals';
import { lazy } from '../ui/lazy';
import { Share } from './Share';

const DIALOGS = {
  gallery: lazy(async () => (await import('./Gallery')).Gallery),
  generate: lazy(async () => (await import('./Generate')).Generate),
  help: lazy(async () => (await import('./Help')).Help),
  share: Share,
};

const shown = signal<keyof typeof DIALOGS | undefined>(undefined);

export function showDialog(name?: keyof typeof DIALOGS): void {
  shown.value = name;
}

export function Dialogs() {
  const Shown = shown.value && DIALOGS[shown.value];
  return Shown ? <Shown onClose={() => showDialog()} /> : null;
}
