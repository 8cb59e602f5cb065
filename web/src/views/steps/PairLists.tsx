import type { Pair, StepsResponse } from 'upto';
import { Maths } from '../../ui/Maths';
import { grouped } from '../../ui/numbers';
import { VirtualList } from '../../ui/VirtualList';
import { isInRelation, isWaiting, pairInHand, pairsUsed } from './pairs';

/** The relation built so far, and the pairs that wait. */
export function PairLists({ run, step }: { run: StepsResponse; step: number }) {
  const nodes = run.machines[0]?.nodes ?? [];
  const [inHand, used] = [pairInHand(run, step), pairsUsed(run, step)];
  const relation = run.pairs
    .filter((pair) => isInRelation(pair, step))
    .sort((one, other) => (one.number ?? 0) - (other.number ?? 0));
  // In the order in which they will be taken.
  const todo = run.pairs
    .filter((pair) => isWaiting(pair, step))
    .sort((one, other) => (one.taken ?? run.steps.length) - (other.taken ?? run.steps.length));

  const firstUsed = relation.findIndex((pair) => used.has(pair));

  const row = (pair: Pair, number?: number) => {
    const [left, right] = [nodes[pair.left]?.label ?? '', nodes[pair.right]?.label ?? ''];
    const fresh = pair === inHand || pair.queued === step;
    return (
      <div
        class={`pair ${fresh ? 'fresh' : ''} ${used.has(pair) ? 'used' : ''}`}
        title={`(${left}, ${right})`}
      >
        <span class="pair-number">{number}</span>
        <span class="maths pair-sides">
          (<Maths text={left} as="left" />,{'\u00a0'}
          <Maths text={right} as="right" />)
        </span>
      </div>
    );
  };
  return (
    <div class="ledger">
      <h2 class="ledger-head">
        <i>R</i> <span class="count">{grouped(relation.length)}</span>
      </h2>
      <VirtualList label="R" items={relation} follow={firstUsed >= 0 ? firstUsed : relation.length - 1}>
        {(pair) => row(pair, pair.number)}
      </VirtualList>
      <h2 class="ledger-head">
        <i>todo</i> <span class="count">{grouped(todo.length)}</span>
      </h2>
      <VirtualList label="todo" items={todo}>
        {(pair) => row(pair)}
      </VirtualList>
    </div>
  );
}
