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

/** About how many lines the longest step takes, so that the picture keeps its size through a run. */
export function linesNeeded(steps: Step[]): number {
  const lines = ({ says, derivations = [] }: Step) =>
    Math.ceil(says.text.length / 100) + derivations.filter(({ moves }) => moves.length > 0).length * 1.15;
  return Math.min(
    steps.reduce((most, step) => Math.max(most, lines(step)), 1),
    4.5,
  );
}

/** What happened in this step, and for a skipped pair the rewriting that derives it. */
export function Narration({ step, cutShort }: { step: Step; cutShort: boolean }) {
  const derivations = step.derivations?.filter(({ moves }) => moves.length > 0) ?? [];
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a long step scrolls.
    <div class="narration prose" role="status" aria-label="Step" tabIndex={0}>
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
      {cutShort && <p class="hint">The run goes on, but the steps shown end here.</p>}
    </div>
  );
}
