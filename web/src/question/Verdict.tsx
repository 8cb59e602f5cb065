import { Check, CircleAlert, Info, X } from 'lucide';
import type { ComponentChildren } from 'preact';
import type { CheckResponse, Phrase } from 'upto';
import { editsUnderWay } from '../state/editing';
import { pickFileAt } from '../state/opening';
import { hasBothSides } from '../state/question';
import { capabilities, isMissing, parseOf, parsesInUse } from '../state/reading';
import { verdict } from '../state/verdict';
import { chosen, isBlank } from '../state/work';
import { Button } from '../ui/Button';
import { Icon } from '../ui/Icon';
import { Words } from '../ui/Maths';
import { grouped } from '../ui/numbers';
import { Pending, useSlow } from '../ui/Pending';
import { Evidence } from './Evidence';

/** A phrase's first sentence, and the rest. A full stop in a name ends nothing. */
function firstAndRest({ spans }: Phrase): Pick<Phrase, 'spans'>[] {
  const at = spans.findIndex(({ text, role }) => !role && text.includes('. '));
  const text = spans[at]?.text;
  if (text === undefined) return [{ spans }];
  const end = text.indexOf('. ') + 1;
  return [
    { spans: [...spans.slice(0, at), { text: text.slice(0, end) }] },
    { spans: [{ text: text.slice(end) }, ...spans.slice(at + 1)] },
  ];
}

function Answer({ answer, stale }: { answer: CheckResponse; stale: boolean }) {
  const reason = answer.witness?.sentence ?? answer.proof;
  const [headline = answer.verdict, gloss] = firstAndRest(answer.verdict);
  return (
    <div class={`answer ${answer.holds ? 'holds' : 'fails'} ${stale ? 'stale' : ''}`}>
      <span class="seal">
        <Icon of={answer.holds ? Check : X} />
      </span>
      <p class="headline">
        <Words phrase={headline} />
      </p>{' '}
      {gloss && (
        <p class="gloss">
          <Words phrase={gloss} />{' '}
        </p>
      )}
      <p class="reason" tabIndex={reason && reason.text.length > 120 ? 0 : undefined}>
        {reason && <Words phrase={reason} />}
      </p>
    </div>
  );
}

function Prompt({ problem, children }: { problem?: boolean; children: ComponentChildren }) {
  return (
    <div class={`pending ${problem ? 'failed' : ''}`}>
      <Icon of={problem ? CircleAlert : Info} />
      <p>{children}</p>
    </div>
  );
}

function NoSides() {
  if (chosen('documents').length > 1) return <Prompt>Choose the two sides to compare, above.</Prompt>;
  return (
    <Prompt>
      Choose two states to compare, above, or{' '}
      <Button look="link" onClick={() => pickFileAt(1)}>
        compare this system with a file
      </Button>
      .
    </Prompt>
  );
}

/** Why there is no question to answer, if that is so. */
function obstacle(): ComponentChildren {
  const documents = chosen('documents');
  const missing = documents.find(isMissing);
  if (missing)
    return <Prompt>This question is about {missing.name}. Open that file to see the answer.</Prompt>;
  if (capabilities.fault.value) return <Pending query={capabilities} doing="Loading" />;
  if (documents.every(isBlank))
    return <Prompt>Type, draw or drop a system, and the verdict appears here.</Prompt>;
  if (documents.some(isBlank)) return <Prompt>Give the other side a system too.</Prompt>;
  for (const [index, doc] of documents.entries()) {
    const parse = parseOf(index);
    if (parse.status.value === 'cancelled') return <Pending query={parse} doing="Reading" />;
    const fault = parse.fault.value;
    if (!fault) continue;
    return (
      <Prompt problem>
        No verdict yet: {doc.name ?? (documents.length > 1 ? 'a text' : 'the text')}
        {fault.line ? ` has an error in line ${grouped(fault.line)}.` : ' cannot be read.'}
      </Prompt>
    );
  }
  const read = parsesInUse.value.every((parse) => parse.last.value);
  return read && !hasBothSides.value && <NoSides />;
}

export function Verdict() {
  const stages = [
    { query: capabilities, doing: 'Loading the checker' },
    ...parsesInUse.value.map((query) => ({ query, doing: 'Reading' })),
    { query: verdict, doing: 'Checking' },
  ];
  const running = stages.find(({ query }) => query.status.value === 'running');
  const slow = useSlow(running !== undefined);
  const [fresh, last] = [verdict.fresh.value, verdict.last.value];
  const stopped = verdict.status.value === 'failed' || verdict.status.value === 'cancelled';
  const instead =
    obstacle() ||
    (stopped && <Pending query={verdict} doing="Checking" />) ||
    (running && (slow || !last) && <Pending {...running} />);

  return (
    <div class="verdict">
      <div role="status" aria-label="Verdict" aria-busy={running !== undefined || editsUnderWay.value > 0}>
        {instead || (last && <Answer answer={last} stale={!fresh} />)}
      </div>
      {!instead && last && <Evidence answer={last} stale={!fresh} />}
    </div>
  );
}
