/** Runs every algorithm on one question, or on a family of growing ones. */
import { useEffect, useState } from 'preact/hooks';
import type { CheckResponse, Failure, Question, Stats } from 'upto';
import { type Answer, lanes } from '../../engine/lane';

export type Measure = Answer<CheckResponse | Failure>;

/** The count that an algorithm's cost follows, and its name. */
export function workOf({
  pairs,
  intermediate,
  determinised,
}: Stats): { count: number; unit: string } | undefined {
  if (pairs !== undefined) return { count: pairs, unit: 'pair' };
  if (intermediate !== undefined) return { count: intermediate, unit: 'intermediate state' };
  return determinised === undefined ? undefined : { count: determinised, unit: 'determinised state' };
}

export function measure(
  question: Question,
  algorithm: string,
  milliseconds: number,
  signal: AbortSignal,
): Promise<Measure> {
  return lanes.view.ask({ op: 'check', ...question, algorithm, limits: { milliseconds } }, { signal });
}

/** Collects what `produce` yields, and starts over when `key` changes. */
export function useStream<Item>(key: string, produce: (signal: AbortSignal) => AsyncIterable<Item>) {
  const [stream, setStream] = useState({ key: '', items: [] as Item[], done: false });
  useEffect(() => {
    const controller = new AbortController();
    const collect = async () => {
      let items: Item[] = [];
      for await (const item of produce(controller.signal)) {
        if (controller.signal.aborted) return;
        items = [...items, item];
        setStream({ key, items, done: false });
      }
      if (!controller.signal.aborted) setStream({ key, items, done: true });
    };
    void collect();
    return () => controller.abort();
  }, [key]);
  return stream.key === key ? stream : { items: [], done: false };
}

export interface FamilyPoint {
  algorithm: string;
  n: number;
  /** Undefined where the run met its limit. */
  count?: number;
}

const POINT_MILLISECONDS = 700;
const MOST_POINTS = 14;
const known = new Map<string, FamilyPoint>();

/** Evenly spaced sizes from `least` that end in `n`. */
export function sizesUpTo(least: number, n: number): number[] {
  const stride = Math.max(1, Math.ceil((n - least) / MOST_POINTS));
  const sizes = Array.from({ length: Math.ceil((n - least) / stride) }, (_, index) => least + index * stride);
  return [...sizes, n];
}

/** An algorithm that meets its limit is not tried on larger systems. */
export async function* measureFamily(
  family: string,
  sizes: number[],
  algorithms: string[],
  signal: AbortSignal,
) {
  const alive = new Set(algorithms);
  for (const n of sizes) {
    let question: Question | undefined;
    for (const algorithm of alive) {
      const key = JSON.stringify([family, n, algorithm]);
      let point = known.get(key);
      if (!point) {
        question ??= await generated(family, n, signal);
        const answer = question && (await measure(question, algorithm, POINT_MILLISECONDS, signal)).response;
        if (signal.aborted) return;
        point = { algorithm, n, count: answer?.ok ? workOf(answer.stats)?.count : undefined };
        known.set(key, point);
      }
      if (point.count === undefined) alive.delete(algorithm);
      yield point;
    }
  }
}

async function generated(family: string, n: number, signal: AbortSignal) {
  const { response } = await lanes.view.ask({ op: 'generate', family, n }, { signal });
  return response.ok ? { text: response.text, semantics: response.semantics } : undefined;
}
