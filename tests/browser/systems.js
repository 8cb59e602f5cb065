/** Generated systems for tests that need size. */

const range = (count) => Array.from({ length: count }, (_, index) => index);

export function cycle(name, length) {
  return range(length)
    .map((at) => `${name}${at} -a-> ${name}${(at + 1) % length}`)
    .join('\n');
}

/** A ring of a-steps in the Aldebaran format, with one b-loop at `marked`. */
export function ringAut(length, marked) {
  const steps = range(length).map((at) => `(${at}, "a", ${(at + 1) % length})`);
  return [`des (0, ${length + 1}, ${length})`, ...steps, `(${marked}, "b", ${marked})`].join('\n');
}

/** Two equal automata whose determinisations have 2 to the power `n` states. */
export function exponential(n) {
  const side = (x) => [
    `${x} -a+b-> ${x}`,
    `${x} -a-> ${x}0`,
    ...range(n).map((at) => `${x}${at} -a+b-> ${x}${at + 1}`),
  ];
  return [...side('x'), ...side('y'), `accept: x${n} y${n}`, 'check: x = y'].join('\n');
}
