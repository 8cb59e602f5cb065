import { useMemo } from 'preact/hooks';
import type { StepsResponse } from 'upto';
import { semantics } from '../../state/question';
import { useShown, viewSpot } from '../../state/spotlight';
import { chosen } from '../../state/work';
import { Answered, Placeholder } from '../../ui/Pending';
import { NO_QUESTION } from '../query';
import { Blocks } from './Blocks';
import { Code } from './Code';
import { Narration } from './Narration';
import { NodeTable } from './NodeTable';
import { PairLists } from './PairLists';
import { Player } from './Player';
import { Feedback, Prediction } from './Prediction';
import { pairSpot } from './pairs';
import { hasSteps, run as runQuery, stepShown } from './run';
import { partitionAt, Stage } from './Stage';

function Run({ run }: { run: StepsResponse }) {
  const at = stepShown.value;
  const fresh = runQuery.fresh.value === run;
  const spot = useMemo(() => (fresh ? pairSpot(run, at) : undefined), [run, at, fresh]);
  useShown(viewSpot, spot);

  const step = run.steps[at];
  if (!step) return null;
  const inHand = run.machines[step.machine ?? 0]?.nodes[step.node ?? -1];
  const partition = partitionAt(run, at);
  const partitioned = run.machines[partition?.machine ?? 0];
  return (
    <div class="steps">
      {chosen('exercise') ? <Prediction run={run} at={at} /> : <Player complete={run.complete} />}
      <Narration
        steps={run.steps}
        step={step}
        cutShort={fresh && !run.complete && at === run.steps.length - 1}
      >
        {chosen('exercise') && <Feedback run={run} at={at} />}
      </Narration>
      <Stage run={run} at={at} />
      <div class="steps-aside">
        <Code run={run} lit={step.lines} />
        {run.view === 'pairs' && <PairLists run={run} step={at} />}
        {partition?.blocks && partitioned && <Blocks machine={partitioned} blocks={partition.blocks} />}
        {inHand?.table && <NodeTable node={inHand} />}
      </div>
    </div>
  );
}

export function StepsView() {
  if (!hasSteps.value) {
    return (
      <Placeholder>
        {semantics.value?.title} is decided without steps to show. The evidence stands with the verdict,
        above.
      </Placeholder>
    );
  }
  return (
    <Answered query={runQuery} doing="Recording the steps" idle={NO_QUESTION}>
      {(run) => <Run run={run} />}
    </Answered>
  );
}
