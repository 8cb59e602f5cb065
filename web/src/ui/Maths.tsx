import type { Output, Phrase, Span } from 'upto';
import { runsOf } from '../graph/typeset';
import { chosen } from '../state/work';

/** Letters lean and their digits drop, as in the pictures. No character changes. */
export function Maths({ text, as = 'math' }: { text: string; as?: Span['role'] }) {
  return (
    <span class={`maths as-${as}`}>
      {runsOf(text).map(({ text, style }, index) =>
        style === 'upright' ? (
          text
        ) : style === 'italic' ? (
          <i key={index}>{text}</i>
        ) : (
          <sub key={index}>{text}</sub>
        ),
      )}
    </span>
  );
}

export function Words({ phrase }: { phrase: Phrase }) {
  return (
    <>
      {phrase.spans.map(({ text, role }, index) => {
        if (role === 'keyword') {
          return (
            <span key={index} class="maths as-keyword">
              {text}
            </span>
          );
        }
        return role ? <Maths key={index} text={text} as={role} /> : text;
      })}
    </>
  );
}

export function outputText(output: Output): string {
  return (chosen('acceptances') && output.acceptances) || output.text;
}

export function actionText(action: string): string {
  return action === 'tau' ? 'τ' : action;
}
