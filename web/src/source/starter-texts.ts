/** Small texts to start from, one for each language that can be typed. Each asks a question. */

import dfa from '../../../samples/expressions/dfa.gre?raw';
import lts from '../../../samples/expressions/lts.gre?raw';
import mealy from '../../../samples/expressions/mealy.gre?raw';
import moore from '../../../samples/expressions/moore.gre?raw';
import nfa from '../../../samples/expressions/nfa.gre?raw';
import partial from '../../../samples/expressions/partial.gre?raw';
import process from '../../../samples/expressions/process.gre?raw';
import stream from '../../../samples/expressions/stream.gre?raw';

export interface Starter {
  title: string;
  text: string;
}

const lines = (...all: string[]) => `${all.join('\n')}\n`;

export const STARTERS: { title: string; starters: Starter[] }[] = [
  {
    title: 'Or start from',
    starters: [
      {
        title: 'Transition system',
        text: lines('p -a-> q', 'q -b-> p', '', 'r -a.b-> r', '', 'check: p = r'),
      },
      {
        title: 'Automaton',
        text: lines(
          'p -a+b-> p',
          'p -a-> q',
          '',
          'r s -a-> s',
          'r s -b-> r',
          '',
          'accept: q s',
          'check: p = r',
        ),
      },
      {
        title: 'Probabilistic system',
        text: lines('p -a[1/2]-> p', '', 'q -a[1/4]-> q r', 'r -a[1/2]-> q', '', 'check: p = q'),
      },
      { title: 'CCS', text: lines('Both = a.0 | b.0;', 'Either = a.b.0 + b.a.0;') },
      { title: 'Regular expressions', text: lines('(a+b)* = (a*b)*a*') },
    ],
  },
  {
    title: 'Expressions for a functor',
    starters: [
      { title: 'Streams', text: stream },
      { title: 'Mealy machines', text: mealy },
      { title: 'Moore machines', text: moore },
      { title: 'Deterministic automata', text: dfa },
      { title: 'Partial automata', text: partial },
      { title: 'Non-deterministic automata', text: nfa },
      { title: 'Systems that terminate', text: lts },
      { title: 'Processes', text: process },
    ],
  },
];
