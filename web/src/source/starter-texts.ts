/** Small texts to start from, one for each language that can be typed. Each asks a question. */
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
];
