import { useId, useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Editor, Prompt } from './editor';
import { submit } from './prompts';

const clamp = (value: number, margin: number, size: number) =>
  Math.max(margin, Math.min(size - margin, value));

/** The field in which a name or label is typed, on top of what it names. */
export function Field({ editor, prompt }: { editor: Editor; prompt: Prompt }) {
  const holder = useRef<HTMLDivElement>(null);
  const input = useRef<HTMLInputElement>(null);
  const [edited, setEdited] = useState({ prompt, text: prompt.text });
  const text = edited.prompt === prompt ? edited.text : prompt.text;
  const id = useId();

  useLayoutEffect(() => {
    input.current?.focus({ preventScroll: true });
    input.current?.select();
  }, [prompt]);

  const [anchor] = editor.board.value.boxesOf(prompt.anchor);
  useLayoutEffect(() => {
    const { camera } = editor;
    if (!camera) return;
    camera.onMove = () => {
      if (!holder.current) return;
      const { width, height } = camera.pane;
      const { x, y } = anchor ? camera.inPane(anchor) : { x: width / 2, y: 0 };
      // A field that asks about another state stands clear of this one.
      const drop = anchor && prompt.suggestions ? (anchor.height / 2) * camera.frame.scale + 30 : 0;
      holder.current.style.left = `${clamp(x, holder.current.offsetWidth / 2 + 4, width)}px`;
      holder.current.style.top = `${clamp(y + drop, 22, height)}px`;
    };
    camera.onMove();
    return () => {
      camera.onMove = undefined;
    };
  });

  const close = (keep: boolean) => {
    if (editor.prompt.value !== prompt) return;
    const typed = input.current?.value ?? '';
    // An input drops line ends, which must not count as a change of name.
    if (keep) submit(editor, typed === prompt.text.replace(/[\r\n]/g, '') ? prompt.text : typed);
    else editor.prompt.value = undefined;
  };

  const onKeyDown = (event: KeyboardEvent) => {
    event.stopPropagation();
    if (event.isComposing || !['Enter', 'Escape', 'Tab'].includes(event.key)) return;
    event.preventDefault();
    const canvas = holder.current?.parentElement;
    close(event.key !== 'Escape');
    if (!editor.prompt.value) canvas?.focus({ preventScroll: true });
  };

  return (
    <div
      class="draw-field"
      ref={holder}
      data-new-state={(prompt.preview && prompt.anchor.states.length > 0) || undefined}
    >
      {prompt.suggestions && <span aria-hidden="true">{prompt.name}</span>}
      <input
        ref={input}
        aria-label={prompt.name}
        aria-invalid={prompt.problem !== undefined}
        list={prompt.suggestions && id}
        value={text}
        style={{ width: `${Math.min(26, text.length + (prompt.suggestions ? 6 : 2.5))}ch` }}
        autocapitalize="off"
        autocomplete="off"
        spellcheck={false}
        enterkeyhint="done"
        onInput={({ currentTarget }) => setEdited({ prompt, text: currentTarget.value })}
        onKeyDown={onKeyDown}
        // Text that was just refused is dropped: else the field could never be left.
        onBlur={() =>
          document.hasFocus() &&
          close(Boolean(prompt.keepsOnBlur) && !(prompt.problem && text === prompt.text))
        }
      />
      {prompt.suggestions && (
        <datalist id={id}>
          {prompt.suggestions.map((name) => (
            <option key={name} value={name} />
          ))}
        </datalist>
      )}
    </div>
  );
}
