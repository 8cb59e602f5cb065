import type { ComponentChildren } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Derivation, Step } from 'upto';
import { Maths, Words } from '../../ui/Maths';

function Rewriting({ from, moves }: Derivation) {
  return (
    <li>
      <Maths text={from} />
      {moves.map(({ by, sign, to }, index) => (
        <span key={index} class="move">
          {' '}
          <span class="move-sign">
            <span class="maths">{sign}</span> <small>{by}</small>
          </span>{' '}
          <Maths text={to} />
        </span>
      ))}
    </li>
  );
}

const derivationsOf = (step: Step) => step.derivations?.filter(({ moves }) => moves.length > 0) ?? [];

/** About how many lines a step takes. */
const linesOf = (step: Step) => step.says.text.length / 90 + derivationsOf(step).length;

/** What happened in a step, and for a skipped pair the rewriting that derives it. */
function Account({ step }: { step: Step }) {
  const derivations = derivationsOf(step);
  return (
    <>
      <p>
        <Words phrase={step.says} />
      </p>
      {derivations.length > 0 && (
        <ul class="derivations" aria-label="Derivation">
          {derivations.map((derivation, index) => (
            <Rewriting key={index} {...derivation} />
          ))}
        </ul>
      )}
    </>
  );
}

interface Props {
  steps: Step[];
  step: Step;
  cutShort: boolean;
  /** Stands before the step's words. */
  children?: ComponentChildren;
}

/** It is as high as the longest step, which stands here unseen, so that the picture keeps its size through a run. */
export function Narration({ steps, step, cutShort, children }: Props) {
  const longest = useMemo(
    () => steps.reduce((most, next) => (linesOf(next) > linesOf(most) ? next : most)),
    [steps],
  );
  return (
    <div class="narration prose">
      <div class="narration-room">
        <Account step={longest} />
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a long step scrolls. */}
      <div role="status" aria-label="Step" tabIndex={0}>
        {children}
        <Account step={step} />
        {cutShort && <p class="hint">The run goes on, but the steps shown end here.</p>}
      </div>
    </div>
  );
}
