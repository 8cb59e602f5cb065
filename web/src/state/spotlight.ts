/** What the views light on the picture of the system. */
import { computed, type Signal, signal } from '@preact/signals';
import { useEffect } from 'preact/hooks';
import type { CheckResponse, Stop } from 'upto';

export interface Spot extends Stop {
  /** How the sides got here. */
  arrival?: { from: Stop; action: string };
}

/** What the open view is at. */
export const viewSpot = signal<Spot | undefined>(undefined);
/** Where the user is in a witness, which goes before the view. */
export const witnessSpot = signal<Spot | undefined>(undefined);
export const spot = computed(() => witnessSpot.value ?? viewSpot.value);

export const relatedShown = signal<CheckResponse['related']>(undefined);

/** Holds `value` in `target` for as long as the component is there. Memoise `value`. */
export function useShown<T>(target: Signal<T | undefined>, value: T | undefined): void {
  useEffect(() => {
    if (value === undefined) return;
    target.value = value;
    return () => {
      if (target.peek() === value) target.value = undefined;
    };
  }, [target, value]);
}

/** The place reached after `at` actions of a word. */
export function spotOnWalk(stops: Stop[], word: string[], at: number): Spot | undefined {
  const [stop, from, action] = [stops[at], stops[at - 1], word[at - 1]];
  return stop && { ...stop, arrival: from && action !== undefined ? { from, action } : undefined };
}
