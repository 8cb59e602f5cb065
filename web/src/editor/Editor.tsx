import { defaultKeymap, history, historyKeymap, redoDepth, undoDepth } from '@codemirror/commands';
import { bracketMatching } from '@codemirror/language';
import { type Diagnostic, setDiagnostics } from '@codemirror/lint';
import { Compartment, EditorState, type Extension } from '@codemirror/state';
import { EditorView, highlightSpecialChars, keymap, lineNumbers, placeholder } from '@codemirror/view';
import { useEffect, useLayoutEffect, useRef } from 'preact/hooks';
import type { Fault, Warning } from 'upto';
import { EDITOR_LIMIT } from '../state/editing';
import { docOfText, putDocument, takeTyping } from '../state/opening';
import { type Doc, work } from '../state/work';
import { editors, histories } from './editors';
import { highlighting } from './highlighting';
import { liveEditor, rangeOf } from './live';

interface Props {
  doc: Doc;
  label: string;
  hint: string;
  format: string;
  fault?: Fault;
  warnings?: Warning[];
}

const language = new Compartment();
const naming = new Compartment();

/** A paste that would make the text too long for an editor becomes a large file instead. */
function divertLargePastes(id: number): Extension {
  return EditorState.transactionFilter.of((change) => {
    const grows = change.newDoc.length > Math.max(EDITOR_LIMIT, change.startState.doc.length + 1000);
    if (!grows || !change.isUserEvent('input')) return change;
    const index = work.peek().documents.findIndex((doc) => doc.id === id);
    queueMicrotask(() => putDocument(index, docOfText(change.newDoc.toString())));
    return [];
  });
}

function extensions(id: number): Extension {
  return [
    history({ minDepth: 1000 }),
    lineNumbers(),
    highlightSpecialChars(),
    bracketMatching(),
    EditorView.lineWrapping,
    keymap.of([...defaultKeymap, ...historyKeymap]),
    language.of([]),
    naming.of([]),
    divertLargePastes(id),
    // Dropped files are opened by the page, not inserted here.
    EditorView.domEventHandlers({ drop: (event) => !!event.dataTransfer?.files.length }),
    EditorView.updateListener.of(({ docChanged, state }) => {
      if (!docChanged) return;
      takeTyping(id, state.doc.toString());
      const depths = { canUndo: undoDepth(state) > 0, canRedo: redoDepth(state) > 0 };
      histories.value = { ...histories.value, [id]: depths };
    }),
  ];
}

export function Editor({ doc, label, hint, format, fault, warnings }: Props) {
  const parent = useRef<HTMLDivElement>(null);
  const shown = useRef<EditorView | undefined>(undefined);
  const { id } = doc;

  useLayoutEffect(() => {
    const text = work.peek().documents.find((each) => each.id === id)?.text;
    const view = new EditorView({
      doc: text,
      extensions: extensions(id),
      parent: parent.current ?? undefined,
    });
    shown.current = view;
    editors.set(id, liveEditor(view));
    return () => {
      editors.delete(id);
      histories.value = { ...histories.value, [id]: { canUndo: false, canRedo: false } };
      view.destroy();
    };
  }, [id]);

  useLayoutEffect(() => {
    const attributes = EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' });
    shown.current?.dispatch({
      effects: [
        language.reconfigure(highlighting(format)),
        naming.reconfigure([attributes, placeholder(hint)]),
      ],
    });
  }, [id, format, label, hint]);

  useEffect(() => {
    const view = shown.current;
    if (!view) return;
    const marks = (severity: Diagnostic['severity'], items: (Fault | Warning)[]) =>
      items
        .filter((item) => item.line !== undefined)
        .map((item) => ({ ...rangeOf(view.state.doc, item), severity, message: item.message }));
    const diagnostics = [...marks('error', fault ? [fault] : []), ...marks('warning', warnings ?? [])];
    view.dispatch(setDiagnostics(view.state, diagnostics));
  }, [id, fault, warnings]);

  return <div class="editor" ref={parent} />;
}
