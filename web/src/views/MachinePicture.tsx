import { useMemo } from 'preact/hooks';
import type { Machine } from 'upto';
import { fromMachine } from '../graph/adapters';
import { GraphView } from '../graph/GraphView';
import { isShown, type Marks } from '../graph/model';
import { withNicknames } from '../graph/nicknames';
import { nicknames } from '../state/names';
import { semantics } from '../state/question';
import { chosen } from '../state/work';
import { counted, grouped } from '../ui/numbers';
import { marksOn, nodesToDraw, partOf, WHOLE_WITH_PAIRS } from './excerpt';

interface Props {
  machine: Machine;
  marks: Marks;
}

/** What stands under the rule of a node. */
function outputsInWords({ role }: Machine): string {
  if (!semantics.value?.failures) return 'the output';
  return role === 'acceptance' || chosen('acceptances') ? 'minimal acceptance sets' : 'maximal refusals';
}

export function MachinePicture({ machine, marks }: Props) {
  const acceptances = chosen('acceptances');
  const short = nicknames.value;
  const whole = useMemo(
    () => withNicknames(fromMachine(machine, { acceptances }), short),
    [machine, acceptances, short],
  );
  const inHand = [marks.current ?? [], marks.left?.slice(0, 4) ?? [], marks.right?.slice(0, 4) ?? []].flat();
  const drawn = nodesToDraw(whole, inHand, marks.step, marks.links && WHOLE_WITH_PAIRS);
  const key = drawn.join();
  const part = useMemo(() => partOf(whole, new Set(drawn)), [whole, key]);

  const known = machine.nodes.filter((node) => isShown(node, marks.step)).length;
  const seen = part.graph.nodes.filter((node) => isShown(node, marks.step)).length;
  const more = marks.step === undefined && !machine.complete ? 'more than ' : '';
  return (
    <section class="machine" aria-label={machine.title}>
      <div class="picture-head">
        <h2 class={`caption ${machine.side ? `as-${machine.side}` : ''}`}>{machine.title}</h2>
        <p class="hint">
          {seen < known && `${grouped(seen)} of `}
          {more + counted(known, 'state')}
        </p>
      </div>
      <div class="picture">
        <GraphView graph={part.graph} title={machine.title} {...marksOn(part, marks)} />
      </div>
      {whole.nodes.some((node) => node.output !== undefined) && (
        <p class="hint picture-key">Under each name: {outputsInWords(machine)}</p>
      )}
    </section>
  );
}
