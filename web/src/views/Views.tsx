import type { ComponentType } from 'preact';
import { submissions } from '../state/marking';
import { semantics } from '../state/question';
import { showsDetails } from '../state/reading';
import { choose, chosen, VIEWS, type View } from '../state/work';
import { lazy } from '../ui/lazy';
import { Segments } from '../ui/Segments';
import { Tabs } from '../ui/Tabs';
import { DetailsOnRequest } from './DetailsOnRequest';
import { StepsView } from './steps/StepsView';

const PANELS: Record<View, { title: string; Panel: ComponentType<object> }> = {
  steps: { title: 'Steps', Panel: StepsView },
  machines: { title: 'Machines', Panel: lazy(async () => (await import('./MachinesView')).MachinesView) },
  spectrum: {
    title: 'Spectrum',
    Panel: lazy(async () => (await import('./spectrum/SpectrumView')).SpectrumView),
  },
  compare: {
    title: 'Compare algorithms',
    Panel: lazy(async () => (await import('./compare/CompareView')).CompareView),
  },
  marking: { title: 'Marking', Panel: lazy(async () => (await import('./MarkingView')).MarkingView) },
};

function FailuresSwitch() {
  return (
    <Segments
      label="Show failures as"
      choices={[
        { value: false, title: <span title="Show failures as maximal refusals">Refusals</span> },
        { value: true, title: <span title="Show failures as minimal acceptance sets">Acceptances</span> },
      ]}
      chosen={chosen('acceptances') ?? false}
      onChoose={(acceptances) => choose({ acceptances })}
    />
  );
}

export function Views() {
  const view = chosen('view');
  const marking = view === 'marking' || submissions.value.length > 0;
  // The other views would give an exercise's answer away.
  const offered = VIEWS.filter(
    (name) => name === view || (!chosen('exercise') && (name !== 'marking' || marking)),
  );
  const tabs = offered.map((name) => ({ name, ...PANELS[name] }));
  const { Panel } = PANELS[view];
  return (
    <section class="card views" aria-label="Views">
      <div class="card-head">
        <Tabs
          label="View"
          panel="view-panel"
          tabs={tabs}
          chosen={view}
          onChoose={(name) => choose({ view: name })}
        />
        <span class="spacer" />
        {semantics.value?.failures && (view === 'steps' || view === 'machines') && <FailuresSwitch />}
      </div>
      <div id="view-panel" role="tabpanel" aria-labelledby={`view-panel-${view}`}>
        {showsDetails.value || view === 'marking' ? <Panel /> : <DetailsOnRequest />}
      </div>
    </section>
  );
}
