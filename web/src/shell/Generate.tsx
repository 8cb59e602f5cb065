import { signal } from '@preact/signals';
import { useEffect, useState } from 'preact/hooks';
import type { GenerateRequest } from 'upto';
import { Lane } from '../engine/lane';
import { Query } from '../engine/query';
import { openGenerated } from '../state/opening';
import { UNHURRIED } from '../state/verdict';
import { Button } from '../ui/Button';
import { Dialog } from '../ui/Dialog';
import { Pending } from '../ui/Pending';
import { Select } from '../ui/Select';
import { type Generator, generators, type Parameter } from './generators';

/** A worker of its own, so that it does not wait for the work that it is about to replace. */
const lane = new Lane();
const asked = signal<GenerateRequest | undefined>(undefined);
const generation = new Query({ request: () => asked.value, lane: () => lane });

function abandon(): void {
  asked.value = undefined;
}

const NUMERIC = { type: 'number', step: 'any' } as const;

interface FieldProps extends Parameter {
  value: string;
  onChange(value: string): void;
}

function Field({ title, usual, suggestions, value, onChange }: FieldProps) {
  return (
    <div>
      <label class="caption">
        {title}
        <input
          {...(typeof usual === 'number' ? NUMERIC : { type: 'text' as const })}
          required
          autocomplete="off"
          autocapitalize="off"
          spellcheck={false}
          value={value}
          onInput={(event) => onChange(event.currentTarget.value)}
        />
      </label>
      {suggestions && (
        <div class="chips">
          {suggestions.map((each) => (
            <Button key={each} class="chip" pressed={each === value} onClick={() => onChange(each)}>
              {each}
            </Button>
          ))}
        </div>
      )}
    </div>
  );
}

function Form({ generator, onDone }: { generator: Generator; onDone(): void }) {
  const { name: family, parameters, explanation, algorithm, stem } = generator;
  const [typed, setTyped] = useState<Record<string, string>>({});
  const textOf = ({ name, usual }: Parameter) => typed[name] ?? String(usual);
  useEffect(() => abandon, []);

  const generate = async (event: Event) => {
    event.preventDefault();
    const values = parameters.map((each) => [
      each.name,
      typeof each.usual === 'number' ? Number(textOf(each)) : textOf(each),
    ]);
    const request: GenerateRequest = {
      op: 'generate',
      family,
      ...Object.fromEntries(values),
      limits: UNHURRIED,
    };
    asked.value = request;
    generation.retry();
    await generation.settled();
    if (asked.value !== request || !generation.fresh.value) return;
    openGenerated(generation.fresh.value, stem(request), algorithm);
    onDone();
  };

  return (
    <form onSubmit={generate}>
      <p class="hint">{explanation}</p>
      <div class="parameters">
        {parameters.map((each) => (
          <Field
            key={each.name}
            {...each}
            value={textOf(each)}
            onChange={(value) => setTyped({ ...typed, [each.name]: value })}
          />
        ))}
      </div>
      <div class="generate-foot">
        <div role="status" aria-label="Progress">
          <Pending query={generation} doing="Generating" retries={false} />
        </div>
        {generation.status.value !== 'running' && (
          <button type="submit" class="button primary">
            Generate
          </button>
        )}
      </div>
    </form>
  );
}

export function Generate({ onClose }: { onClose(): void }) {
  const all = generators();
  const [name, setName] = useState(all[0]?.name);
  const generator = all.find((each) => each.name === name);
  return (
    <Dialog title="Generate" class="generate" onClose={onClose}>
      <div class="sheet-body">
        <Select label="Family" choices={all} value={name} onChoose={setName} />
        {generator && <Form key={name} generator={generator} onDone={onClose} />}
      </div>
    </Dialog>
  );
}
