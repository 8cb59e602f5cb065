/** What the Generate dialog offers: the core's families of growing size, and two that take more than a size. */
import type { GenerateRequest } from 'upto';
import { capabilities } from '../state/reading';

export interface Parameter {
  name: keyof GenerateRequest;
  title: string;
  usual: string | number;
  /** Values worth trying. */
  suggestions?: string[];
}

export interface Generator {
  name: string;
  title: string;
  explanation: string;
  parameters: Parameter[];
  /** The algorithm to open with. By default, the fastest. */
  algorithm?: string;
  /** The name of its file, without the extension. */
  stem(request: GenerateRequest): string;
}

const RANDOM: Generator = {
  name: 'random',
  title: 'Random automata',
  explanation:
    'Two automata over two letters, drawn at random after Tabakov and Vardi. The same seed gives the same pair.',
  parameters: [
    { name: 'n', title: 'States in each', usual: 8 },
    { name: 'density', title: 'Transitions per state and letter', usual: 2 },
    { name: 'accepting', title: 'Share that accepts', usual: 0.5 },
    { name: 'seed', title: 'Seed', usual: 1 },
  ],
  stem: ({ n, seed }) => `random-${n}-${seed}`,
};

const SCHEDULER: Generator = {
  name: 'scheduler',
  title: 'Synchronisation protocol',
  explanation:
    'A distributed scheduler for multiway synchronisation, held against the ideal one under must testing. ' +
    'Name each channel with its clients. The suggestions run from tens of states to three million.',
  parameters: [
    {
      name: 'configuration',
      title: 'Configuration',
      usual: 'a(1,2),b(1)',
      suggestions: ['a(1,2)', 'a(1,2),b(1)', 'a(1,2),b(2,3),c(1,3)', 'a(1,2,3),b(2,3,4),c(1,4)'],
    },
  ],
  stem: () => 'distributed',
};

export function generators(): Generator[] {
  const families = (capabilities.last.value?.families ?? []).map(
    (family): Generator => ({
      ...family,
      parameters: [{ name: 'n', title: 'Size, n', usual: 3 }],
      algorithm: 'hkc',
      stem: ({ n }) => `${family.name}-${n}`,
    }),
  );
  return [SCHEDULER, RANDOM, ...families];
}
