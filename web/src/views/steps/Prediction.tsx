import { useState } from 'preact/hooks';
import type { Pair, StepsResponse } from 'upto';
import { Button } from '../../ui/Button';
import { Maths } from '../../ui/Maths';
import { goToStep } from './run';

const FATES = { skipped: 'Skip it', added: 'Add it to R', failed: 'Fail' };

/** In an exercise: the student says what becomes of the next pair, and the run's next step says why. */
export function Prediction({ run, at }: { run: StepsResponse; at: number }) {
  const [guess, setGuess] = useState<{ pair: Pair; fate: string }>();
  const next = run.pairs.find((pair) => pair.taken === at + 1);
  const label = (node: number) => run.machines[0]?.nodes[node]?.label ?? '';
  const right = guess?.fate === guess?.pair.fate;
  return (
    <div class="prediction">
      <span role="status" aria-label="Your prediction">
        {guess?.pair.taken === at && (
          <span class={`tag ${right ? 'good' : 'bad'}`}>{right ? 'Right' : 'Not so'}</span>
        )}
      </span>
      {next ? (
        <>
          <p class="prose">
            Next is (<Maths text={label(next.left)} as="left" />,{' '}
            <Maths text={label(next.right)} as="right" />
            ).
          </p>
          {Object.entries(FATES).map(([fate, title]) => (
            <Button
              key={fate}
              look="outlined"
              onClick={() => {
                setGuess({ pair: next, fate });
                goToStep(() => at + 1);
              }}
            >
              {title}
            </Button>
          ))}
        </>
      ) : (
        <Button look="outlined" disabled={at + 1 >= run.steps.length} onClick={() => goToStep(() => at + 1)}>
          Go on
        </Button>
      )}
      <span class="spacer" />
      <Button disabled={at === 0} onClick={() => goToStep(() => at - 1)}>
        Back
      </Button>
    </div>
  );
}
