/** The run that the Steps view shows, and the place in it. */
import { computed, signal } from '@preact/signals';
import type { StepsRequest } from 'upto';
import { question, semantics } from '../../state/question';
import { choose, chosen } from '../../state/work';
import { clamp } from '../../ui/numbers';
import { viewQuery } from '../query';

const FIRST_STEPS = 500;
const MOST_STEPS = 32_000;

const questionKey = computed(() => JSON.stringify(question.value));

/** The furthest that the user has been in this run. Going back does not ask for a shorter one. */
const furthest = signal({ key: '', step: 0 });

const count = computed(() => {
  const reached = Math.max(
    chosen('step'),
    furthest.value.key === questionKey.value ? furthest.value.step : 0,
  );
  let wanted = FIRST_STEPS;
  while (wanted <= reached + 1 && wanted < MOST_STEPS) wanted *= 4;
  return wanted;
});

export const hasSteps = computed(() => semantics.value?.operations.includes('steps') ?? true);

export const run = viewQuery<StepsRequest>('steps', () =>
  question.value && hasSteps.value ? { op: 'steps', ...question.value, count: count.value } : undefined,
);

export const lastStep = computed(() => Math.max((run.last.value?.steps.length ?? 0) - 1, 0));
export const stepShown = computed(() => Math.min(chosen('step'), lastStep.value));

export function goToStep(move: (from: number) => number): void {
  if (!run.last.value) return;
  const step = clamp(move(stepShown.value), 0, lastStep.value);
  const key = questionKey.value;
  if (furthest.value.key !== key || furthest.value.step < step) furthest.value = { key, step };
  choose({ step });
}
