// The benchmark's Markdown. A row is `{ question, native, webAssembly, peer }`.

/** Below this, a peer's time is mostly its start. */
const leastPeerSeconds = 0.1;

const figure = (number) =>
  Number(number.toPrecision(number < 100 ? 2 : 3)).toLocaleString('en', { maximumFractionDigits: 4 });
const answered = (result) => result?.holds !== undefined;
const line = (cells) => `| ${cells.join(' | ')} |`;
const heading = (cells) => `${line(cells)}\n${line(cells.map(() => '---'))}`;

export const tableHeading = heading([
  'input',
  'semantics',
  'holds',
  'peer (s)',
  'native (s)',
  'WebAssembly (s)',
  'speed, native',
  'speed, WebAssembly',
  'peer (MB)',
  'memory, native',
  'memory, Node',
]);

export function tableRow({ question, native, webAssembly, peer }) {
  const seconds = (result) => (result ? `${answered(result) ? '' : '> '}${figure(result.seconds)}` : '');
  const speed = (ours) =>
    peer && answered(ours) ? `${answered(peer) ? '' : '> '}${figure(peer.seconds / ours.seconds)}×` : '';
  const megabytes = (result) => (answered(result) ? figure(result.megabytes) : '');
  const memory = (ours) =>
    answered(ours) && answered(peer)
      ? `${figure(ours.megabytes / peer.megabytes)}×`
      : `${megabytes(ours)}${answered(ours) ? ' MB' : ''}`;
  return line([
    question.name,
    question.semantics,
    [native, webAssembly, peer].find(answered)?.holds ?? '?',
    ...[peer, native, webAssembly].map(seconds),
    ...[native, webAssembly].map(speed),
    megabytes(peer),
    ...[native, webAssembly].map(memory),
  ]);
}

export const disagrees = ({ native, webAssembly, peer }) =>
  new Set([native, webAssembly, peer].filter(answered).map(({ holds }) => holds)).size > 1;

/** Whoever ran out of time counts with the time limit. A question that nobody answered does not count. */
export function summary(rows) {
  const counted = rows.filter(
    ({ native, peer }) => peer?.seconds >= leastPeerSeconds && (answered(native) || answered(peer)),
  );
  const groups = [...new Set(counted.map(({ question }) => question.semantics))].map((semantics) => [
    semantics,
    counted.filter(({ question }) => question.semantics === semantics),
  ]);
  const speeds = (some, build) => {
    const ratios = some.map((row) => row.peer.seconds / row[build].seconds);
    const mean = Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
    return [`${figure(mean)}×`, `${figure(Math.min(...ratios))}×`];
  };
  if (counted.length === 0) return 'No peer took 0.1 s or more, so there are no means.';
  return [
    heading([
      'semantics',
      'inputs',
      'native, mean',
      'native, least',
      'WebAssembly, mean',
      'WebAssembly, least',
    ]),
    ...[...groups, ['all', counted]].map(([name, some]) =>
      line([name, some.length, ...speeds(some, 'native'), ...speeds(some, 'webAssembly')]),
    ),
  ].join('\n');
}
