import { Footprints, X } from 'lucide';
import { Fragment } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Witness } from 'upto';
import { spotOnWalk, useShown, witnessSpot } from '../state/spotlight';
import { Button } from '../ui/Button';
import { actionText, Maths } from '../ui/Maths';
import { counted } from '../ui/numbers';
import { rove } from '../ui/roving';

function moveAlong(event: KeyboardEvent): void {
  const stops = (event.currentTarget as HTMLElement).parentElement?.querySelectorAll('button') ?? [];
  rove(event, [...stops], ['ArrowLeft', 'ArrowRight'])?.click();
}

/** The witness's word as a path. Each stop lights where the two sides then are. */
export function WitnessWalk({ witness, stale }: { witness: Witness; stale: boolean }) {
  const { word = [], walk = [] } = witness;
  const [place, setPlace] = useState<{ witness: Witness; at: number }>();
  const at = place?.witness === witness && !stale ? place.at : undefined;
  const spot = useMemo(() => (at === undefined ? undefined : spotOnWalk(walk, word, at)), [walk, word, at]);
  useShown(witnessSpot, spot);

  const path = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const stop = path.current?.querySelector<HTMLElement>('[aria-pressed=true]');
    path.current?.scrollTo({ left: (stop?.offsetLeft ?? 0) - path.current.clientWidth / 2 });
  }, [at]);

  const next = at === undefined || at === word.length ? 0 : at + 1;
  return (
    <div class="walk">
      <Button icon={Footprints} class="chip" onClick={() => setPlace({ witness, at: next })}>
        {at === undefined ? 'Walk it' : next === 0 ? 'Again' : 'Next'}
      </Button>
      <div class="walk-path" ref={path}>
        {walk.map((stop, index) => {
          const stuck = (['left', 'right'] as const).find((side) => stop[side].length === 0);
          return (
            <Fragment key={index}>
              {index > 0 && (
                <span class={`walk-action ${index <= (at ?? -1) ? 'passed' : ''}`}>
                  <Maths text={actionText(word[index - 1] ?? '')} as="action" />
                </span>
              )}
              <button
                type="button"
                class={`walk-stop ${stuck ? `without-${stuck}` : ''}`}
                aria-label={index === 0 ? 'At the start' : `After action ${index}, ${word[index - 1]}`}
                aria-pressed={index === at}
                tabIndex={index === (at ?? 0) ? 0 : -1}
                onKeyDown={moveAlong}
                onClick={() => setPlace({ witness, at: index })}
              />
            </Fragment>
          );
        })}
      </div>
      <span class="hint wide-only">
        {at === undefined ? counted(word.length, 'action') : `${at} of ${word.length}`}
        {witness.shortest && at === undefined && '; no shorter word does it'}
      </span>
      {at !== undefined && <Button icon={X} label="Stop walking" onClick={() => setPlace(undefined)} />}
    </div>
  );
}
