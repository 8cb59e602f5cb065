import type { ComponentChildren, FunctionComponent } from 'preact';
import { useMemo } from 'preact/hooks';

/** Skips a component while its props stay the same. It must always be given the same props, in one order. */
export function pure<Props extends object>(
  draw: (props: Props) => ComponentChildren,
): FunctionComponent<Props> {
  return (props) => useMemo(() => draw(props), Object.values(props));
}
