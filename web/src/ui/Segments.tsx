import type { ComponentChildren } from 'preact';

interface Props<Value> {
  label: string;
  choices: { value: Value; title: ComponentChildren }[];
  chosen: Value;
  onChoose(value: Value): void;
}

/** A row of buttons of which one is pressed. */
export function Segments<Value>({ label, choices, chosen, onChoose }: Props<Value>) {
  return (
    <fieldset class="segments" aria-label={label}>
      {choices.map(({ value, title }) => (
        <button key={value} type="button" aria-pressed={value === chosen} onClick={() => onChoose(value)}>
          {title}
        </button>
      ))}
    </fieldset>
  );
}
