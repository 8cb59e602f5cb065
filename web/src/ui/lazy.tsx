import { signal } from '@preact/signals';
import type { ComponentType } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { complain } from '../state/notice';

/** A component whose code is fetched when it is first shown. */
export function lazy<Props extends object>(load: () => Promise<ComponentType<Props>>): ComponentType<Props> {
  const loaded = signal<ComponentType<Props> | undefined>(undefined);
  const fetchCode = async () => {
    try {
      loaded.value = await load();
    } catch {
      complain('A part of the page could not be loaded. Check the connection and reload: your work is kept.');
    }
  };
  return (props) => {
    useLayoutEffect(() => void fetchCode(), []);
    const Loaded = loaded.value;
    return Loaded ? <Loaded {...props} /> : null;
  };
}
