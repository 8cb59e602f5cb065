/** The gallery: every folder under samples/ that has an index. */
import type { Question } from 'upto';
import { type Doc, newDoc, newWork, type View, type Work } from './work';

interface Entry {
  file: string;
  /** A second document, for the right side. */
  against?: string;
  title: string;
  description: string;
  question: Question;
  view?: View;
  /** The step to open on. */
  step?: number;
  /** The machine to open on, by its place in the Machines view. */
  machine?: number;
  /** The gallery's heading for it; by default, the title of its index. */
  topic?: string;
}

export interface Sample {
  title: string;
  description: string;
  topic: string;
  text: string;
  work(): Work;
}

const files = import.meta.glob<string>('../../../samples/**/*', {
  query: '?raw',
  import: 'default',
  eager: true,
});

function sampleOf(folder: string, heading: string, entry: Entry): Sample {
  const { file, against, title, description, question, view, step = 0, machine, topic = heading } = entry;
  const { semantics, relation, algorithm, hide, left, right } = question;
  const work = () =>
    newWork({
      documents: (against ? [file, against] : [file]).map((name) =>
        newDoc({ name, text: files[folder + name] }),
      ),
      left: left?.states,
      right: right?.states,
      view: view ?? 'steps',
      step,
      machine,
      semantics,
      relation,
      algorithm,
      hide,
    });
  return { title, description, topic, text: files[folder + file] ?? '', work };
}

const INDEX = 'index.json';
const depth = (path: string) => path.split('/').length;

const samples = Object.entries(files)
  .filter(([path]) => path.endsWith(`/${INDEX}`))
  .sort(([one], [other]) => depth(one) - depth(other) || other.localeCompare(one))
  .flatMap(([path, json]) => {
    const index: { title: string; samples: Entry[] } = JSON.parse(json);
    const folder = path.slice(0, -INDEX.length);
    return index.samples.map((entry) => sampleOf(folder, index.title, entry));
  });

export const gallery = [...new Set(samples.map((sample) => sample.topic))].map((title) => ({
  title,
  samples: samples.filter((sample) => sample.topic === title),
}));

export function firstExample(): Work {
  return samples[0]?.work() ?? newWork();
}

const texts = new Set(Object.values(files));

export function isSample(doc: Doc): boolean {
  return texts.has(doc.text);
}
