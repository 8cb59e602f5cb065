// How long the WebAssembly build takes to read each format, at sizes ten times apart. Prints a Markdown table.
// Usage: node tests/bench/reading.mjs [FORMAT...]
import { load } from 'upto';

const lines = (count, line) => Array.from({ length: count }, (_, at) => line(at)).join('\n');

/** `count` transitions, five from each state, over twenty actions and with scattered targets. */
function scattered(count, line) {
  const states = count / 5;
  return lines(count, (at) => line(Math.floor(at / 5), at % 20, (at * 7919 + 1) % states));
}

const texts = {
  aut: (n) => `des (0,${n},${n / 5})\n${scattered(n, (p, a, q) => `(${p},"send(${a})",${q})`)}`,
  upto: (n) => scattered(n, (p, a, q) => `s${p} -a${a}-> s${q}`),
  mata: (n) => `@NFA-explicit\n%Initial q0\n${scattered(n, (p, a, q) => `q${p} a${a} q${q}`)}`,
  timbuk: (n) =>
    `Ops x:0 Automaton A States Final States Transitions\n${scattered(n, (p, a, q) => `a${a}(q${p}) -> q${q}`)}`,
  ba: (n) => scattered(n, (p, a, q) => `a${a},[${p}]->[${q}]`),
  dot: (n) => `digraph {\n${scattered(n, (p, a, q) => `s${p} -> s${q} [label="a${a}"];`)}\n}`,
  jff: (n) =>
    `<structure><type>fa</type>${lines(n / 5, (id) => `<state id="${id}"/>`)}${scattered(
      n,
      (p, a, q) => `<transition><from>${p}</from><to>${q}</to><read>${a.toString(20)}</read></transition>`,
    )}</structure>`,
  'aut, a chain of taus': (n) => `des (0,${n},${n + 1})\n${lines(n, (at) => `(${at},tau,${at + 1})`)}`,
  'upto, a chain of taus': (n) => lines(n, (at) => `s${at} -tau-> s${at + 1}`),
  'ccs, a chain of taus': (n) => `P = ${'tau.'.repeat(n)}0;`,
};

async function measure(text, transitions) {
  const engine = await load();
  const bytes = Buffer.from(text);
  const times = [];
  for (let run = 0; run < 3; run++) {
    const before = process.cpuUsage();
    const file = engine.store(bytes);
    const response = await engine.request({ op: 'parse', file, size: 1 });
    const { user, system } = process.cpuUsage(before);
    engine.release(file);
    if (response.stats?.transitions !== transitions) throw new Error(JSON.stringify(response));
    times.push((user + system) / 1000);
  }
  return `${(bytes.length / 1e6).toFixed(1)} MB in ${Math.round(Math.min(...times))} ms`;
}

const wanted = process.argv.slice(2);
console.log('| format | 100,000 transitions | 1,000,000 | 10,000,000 |\n|---|---|---|---|');
for (const [name, text] of Object.entries(texts)) {
  if (wanted.length > 0 && !wanted.includes(name)) continue;
  const cells = [];
  for (const size of [1e5, 1e6, 1e7])
    cells.push(size < 1e7 || name === 'aut' ? await measure(text(size), size) : '');
  console.log(`| ${name} | ${cells.join(' | ')} |`);
}
