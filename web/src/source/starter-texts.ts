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
  {
    title: 'Expressions for a functor',
    starters: [
      {
        title: 'Streams',
        text: lines('functor: stream', 'check: μX. l<1> + r<X> = μY. l<1> + r<l<1> + r<Y>>'),
      },
      {
        title: 'Mealy machines',
        text: lines('functor: mealy', 'check: μX. a(l<1> + r<X>) = μY. a(l<1>) + a(r<Y>)'),
      },
      {
        title: 'Moore machines',
        text: lines('functor: moore', 'check: μX. l<1> + r<a(X)> = μY. l<1> + r<a(l<1> + r<a(Y)>)>'),
      },
      {
        title: 'Deterministic automata',
        text: lines('functor: dfa', 'check: μX. l<1> + r<a(X)> = μY. l<1> + r<a(Y) + b(∅)>'),
      },
      {
        title: 'Partial automata',
        text: lines('functor: partial', 'check: μX. a(r[X]) = μY. a(r[a(r[Y])])'),
      },
      {
        title: 'Non-deterministic automata',
        text: lines('functor: nfa', 'check: μX. l<1> + r<a({X})> = μY. l<1> + r<a({Y} + {∅})>'),
      },
      {
        title: 'Transition systems',
        text: lines('functor: lts', 'check: μX. r[a({X})] = μY. r[a({r[a({Y})]})]'),
      },
      {
        title: 'Processes',
        text: lines('functor: process', 'check: μx. a.x + b.✓ = μy. b.✓ + a.(a.y + b.✓)'),
      },
    ],
  },
];
