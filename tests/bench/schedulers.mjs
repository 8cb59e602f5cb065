// Upto's version of the thesis's table of the multiway synchronisation protocol, as Markdown.
import { load } from 'upto';

const configurations = [
  'a(1,2)',
  'a(1,2,3)',
  'a(1,2),b(1)',
  'a(1,2),b(3)',
  'a(1,2),b(1,2)',
  'a(1,2),b(1,3)',
  'a(1,2),b(3,4)',
  'a(1,2,3),b(1)',
  'a(1,2,3),b(4)',
  'a(1,2,3),b(1,4)',
  'a(1),b(2),c(3)',
  'a(1),b(1),c(2)',
  'a(1),b(1),c(1)',
  'a(1,2),b(3),c(4)',
];

const engine = await load();
async function ask(request) {
  const response = await engine.request({ ...request, limits: { milliseconds: 600_000 } });
  if (!response.ok || response.holds === false) throw new Error(JSON.stringify(response));
  return response;
}
const statsOf = async (request) => (await ask({ semantics: 'must', ...request })).stats;

console.log('| configuration | min. | ideal | distr. | determ. | interm. | HKC |');
console.log('|---|--:|--:|--:|--:|--:|--:|');
for (const configuration of configurations) {
  const { text, against } = await ask({ op: 'generate', family: 'scheduler', configuration });
  const counts = [
    (await statsOf({ op: 'minimise', text: against })).minimal,
    (await statsOf({ op: 'parse', text: against })).states,
    (await statsOf({ op: 'parse', text })).states,
    (await statsOf({ op: 'minimise', algorithm: 'refinement', text })).determinised,
    (await statsOf({ op: 'minimise', algorithm: 'brzozowski', text })).intermediate,
    (await statsOf({ op: 'check', algorithm: 'hkc', left: { text }, right: { text: against } })).pairs,
  ];
  console.log(`| \`${configuration}\` | ${counts.map((count) => count.toLocaleString('en')).join(' | ')} |`);
}
