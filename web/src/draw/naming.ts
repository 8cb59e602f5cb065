/** Names for new states that go on the way the drawing began. */

const stemOf = (name: string) => name.replace(/\d+$/, '');

/** After `p` or `p3`, the first of `p1`, `p2`, … that is free. */
export function nameAfter(source: string, taken: ReadonlySet<string>): string {
  const stem = stemOf(source);
  let number = 1;
  while (taken.has(`${stem}${number}`)) number++;
  return `${stem}${number}`;
}

/** A free letter, unless the states are numbered already, as in `q0`, `q1`. */
export function nameForRoot(taken: ReadonlySet<string>): string {
  const names = [...taken];
  const stems = new Set(names.map(stemOf));
  const last = names.at(-1) ?? 'p';
  const numbered = stems.size === 1 && !taken.has(stemOf(last));
  const letter = [...'pqrsuvwxyz'].find((each) => !stems.has(each));
  return numbered || !letter ? nameAfter(last, taken) : letter;
}

/** Copies of `p` and `p1` are `p'` and `p1'`, with as many primes as keep all of them new. */
export function suffixForCopies(names: readonly string[], taken: ReadonlySet<string>): string {
  for (let count = 0; ; count++) {
    const suffix = count <= 2 ? "'".repeat(count) : `_${count}`;
    if (names.every((name) => !taken.has(name + suffix))) return suffix;
  }
}
