import { SlidersHorizontal } from 'lucide';
import { hidden } from '../state/question';
import { parsesInUse } from '../state/reading';
import { ask, chosen } from '../state/work';
import { Icon } from '../ui/Icon';
import { Popover } from '../ui/Popover';
import { Segments } from '../ui/Segments';
import { NamePicker } from './NamePicker';

function Hiding() {
  const parsed = parsesInUse.value.flatMap((parse) => parse.last.value ?? []);
  return (
    <>
      <h2 class="caption">Hide actions</h2>
      <p class="hint">A hidden action is read as the silent step τ.</p>
      <NamePicker
        noun="action"
        names={parsed.flatMap((each) => each.actions)}
        complete={parsed.every((each) => each.actions.length + 1 >= each.stats.actions)}
        picked={hidden.value ?? []}
        onChange={(hide) => ask({ hide })}
      />
    </>
  );
}

/** The rarer parts of the question. Its button names those in force, since they change the answer. */
export function Options() {
  const order = chosen('order') ?? 'breadth';
  const inForce = [
    hidden.value && `${hidden.value.length} hidden`,
    order === 'depth' && 'depth first',
  ].filter(Boolean);
  const face = (
    <>
      <Icon of={SlidersHorizontal} />
      {inForce.length > 0 && <span>{inForce.join(', ')}</span>}
    </>
  );
  return (
    <Popover
      label="Hiding and order"
      class={`button quiet ${inForce.length > 0 ? 'active' : 'square'}`}
      face={face}
    >
      {() => (
        <div class="options">
          <Hiding />
          <h2 class="caption">Explore pairs</h2>
          <Segments
            label="Order"
            choices={[
              { value: 'breadth' as const, title: 'Breadth first' },
              { value: 'depth' as const, title: 'Depth first' },
            ]}
            chosen={order}
            onChoose={(value) => ask({ order: value === 'depth' ? value : undefined })}
          />
        </div>
      )}
    </Popover>
  );
}
