/** Where each pair of a run stands at one step. */
import type { Pair, StepsResponse } from 'upto';
import type { Link, Marks } from '../../graph/model';
import type { Spot } from '../../state/spotlight';

const by = (moment: number | undefined, step: number) => moment !== undefined && moment <= step;

export function isInRelation(pair: Pair, step: number): boolean {
  return pair.fate === 'added' && by(pair.taken, step) && !by(pair.dropped, step);
}

export function isWaiting(pair: Pair, step: number): boolean {
  return by(pair.queued, step) && !by(pair.taken, step) && !by(pair.dropped, step);
}

export function pairInHand({ steps, pairs }: StepsResponse, step: number): Pair | undefined {
  return pairs[steps[step]?.pair ?? -1];
}

/** The pairs that this step's derivation rests on. */
export function pairsUsed({ steps, pairs }: StepsResponse, step: number): Set<Pair | undefined> {
  return new Set(steps[step]?.derivations?.flatMap(({ moves }) => moves.map((move) => pairs[move.pair])));
}

export function pairMarks(run: StepsResponse, step: number): Marks {
  const inHand = pairInHand(run, step);
  const link = (pair: Pair, label: string, tone: Link['tone']): Link => ({
    from: pair.left,
    to: pair.right,
    label,
    tone,
  });
  const links = run.pairs
    .filter((pair) => isInRelation(pair, step))
    .sort((one, other) => (one.taken ?? 0) - (other.taken ?? 0))
    .map((pair) => link(pair, String(pair.number ?? ''), pair === inHand ? 'current' : 'plain'));
  if (!inHand) return { step, links };
  if (!isInRelation(inHand, step)) {
    const fate = by(inHand.taken, step) ? inHand.fate : undefined;
    links.push(fate === 'failed' ? link(inHand, '≠', 'failed') : link(inHand, fate ? '✓' : '?', 'current'));
  }
  return { step, links, left: [inHand.left], right: [inHand.right] };
}

/** The states of the system that the pair in hand stands for, and how they were reached. */
export function pairSpot(run: StepsResponse, step: number): Spot | undefined {
  const nodes = run.machines[0]?.nodes ?? [];
  const stop = ({ left, right }: Pair) => ({
    left: nodes[left]?.states ?? [],
    right: nodes[right]?.states ?? [],
  });
  const pair = pairInHand(run, step);
  const parent = run.pairs[pair?.parent ?? -1];
  const arrival =
    parent && pair?.letter ? { from: stop(parent), action: pair.letter.replace(/^τ$/, 'tau') } : undefined;
  return pair && { ...stop(pair), arrival };
}
