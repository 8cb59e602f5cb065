/** The bars above and below the canvas. */
import { useState } from 'preact/hooks';
import { Tool, type ToolProps } from '../graph/Tool';
import {
  duplicate,
  isMarked,
  redo,
  remove,
  setSide,
  tidy,
  toggleChoosingSides,
  toggleMark,
  undo,
} from './commands';
import { sizeOf } from './drawing';
import type { Editor, Sides } from './editor';
import { hintFor, selectionInWords } from './guidance';
import { shortcuts } from './keyboard';
import { addState, askForTarget, rename } from './prompts';

/** A button whose name is what it shows. */
const Labelled = (props: ToolProps) => <Tool text={props.name} {...props} />;

interface TopBarProps {
  editor: Editor;
  canUndo: boolean;
  canRedo: boolean;
  focusCanvas: () => void;
}

export function TopBar({ editor, canUndo, canRedo, focusCanvas }: TopBarProps) {
  const [keysShown, showKeys] = useState(false);
  const mode = editor.mode.value;
  const empty = editor.names.value.size === 0;
  return (
    <div
      class="draw-top"
      onFocusOut={() => showKeys(false)}
      onKeyDownCapture={({ key }) => key === 'Escape' && showKeys(false)}
    >
      <Tool name="Add state" text="State" icon="state" shortcut="N" onClick={() => addState(editor)} />
      <Tool
        name="Choose sides"
        text="Sides"
        icon="sides"
        pressed={mode === 'left' || mode === 'right'}
        unavailable={empty}
        onClick={() => {
          toggleChoosingSides(editor);
          focusCanvas();
        }}
      />
      <Labelled name="Tidy" icon="tidy" shortcut="Y" unavailable={empty} onClick={() => tidy(editor)} />
      <Tool
        name="Select several"
        icon="select"
        shortcut="Shift and drag"
        pressed={mode === 'several'}
        unavailable={empty && !mode}
        onClick={() => {
          editor.mode.value = mode === 'several' ? undefined : 'several';
        }}
      />
      <span class="draw-gap" />
      <Tool
        name="Undo"
        icon="undo"
        shortcut="Ctrl+Z"
        unavailable={!canUndo && !editor.busy.value}
        onClick={() => undo(editor)}
      />
      <Tool name="Redo" icon="redo" shortcut="Ctrl+Y" unavailable={!canRedo} onClick={() => redo(editor)} />
      <Tool
        name="Keys for drawing"
        icon="keys"
        kind="keys"
        expanded={keysShown}
        onClick={() => showKeys(!keysShown)}
      />
      {keysShown && (
        <dl class="draw-keys">
          {shortcuts.map(([keys, effect]) => (
            <div key={keys}>
              <dt>{keys}</dt>
              <dd>{effect}</dd>
            </div>
          ))}
        </dl>
      )}
    </div>
  );
}

interface BottomBarProps {
  editor: Editor;
  sides: Sides;
  stale: boolean;

  focusCanvas: () => void;
}

function SelectionTools({ editor, sides, focusCanvas }: BottomBarProps) {
  const selection = editor.selection.value;
  const { states } = selection;
  const single = sizeOf(selection) === 1;
  const mark = (kind: 'accepting' | 'start') => ({
    icon: kind,
    pressed: isMarked(editor, kind),
    onClick: () => toggleMark(editor, kind),
  });
  const side = (kind: keyof Sides) => ({
    kind,
    pressed: sides[kind].length === states.length && states.every((name) => sides[kind].includes(name)),
    onClick: () => setSide(editor, kind, states),
  });
  return (
    <fieldset class="draw-actions" aria-label="Selection">
      {single && (
        <Labelled
          name={states.length > 0 ? 'Rename' : 'Relabel'}
          icon="rename"
          shortcut="Enter"
          onClick={() => rename(editor)}
        />
      )}
      {states.length > 0 && (
        <>
          {single && <Labelled name="Arrow" icon="arrow" shortcut="T" onClick={() => askForTarget(editor)} />}
          <Labelled name="Accepting" shortcut="A" {...mark('accepting')} />
          <Labelled name="Start" shortcut="S" {...mark('start')} />
          <Tool name="Make left side" text="Left" icon="left" shortcut="L" {...side('left')} />
          <Tool name="Make right side" text="Right" icon="right" shortcut="R" {...side('right')} />
          <Labelled name="Duplicate" icon="copy" shortcut="Ctrl+D" onClick={() => duplicate(editor)} />
        </>
      )}
      <Labelled
        name="Delete"
        icon="delete"
        shortcut="Delete"
        onClick={() => {
          focusCanvas();
          remove(editor);
        }}
      />
    </fieldset>
  );
}

export function BottomBar(props: BottomBarProps) {
  const { editor, stale } = props;
  const [prompt, mode] = [editor.prompt.value, editor.mode.value];
  const problem = prompt?.problem ?? editor.problem.value;
  const choosing = mode === 'left' || mode === 'right';
  return (
    <div class="draw-bottom">
      {sizeOf(editor.selection.value) > 0 && !prompt && !problem && !choosing && (
        <SelectionTools {...props} />
      )}
      {problem ? (
        <p class="draw-problem" role="alert">
          {problem}
        </p>
      ) : (
        <p class="draw-hint" data-side={choosing ? mode : undefined}>
          {hintFor(editor, stale)}
        </p>
      )}
      <p class="draw-spoken" aria-live="polite">
        {selectionInWords(editor) || (choosing && hintFor(editor, stale))}
      </p>
    </div>
  );
}
