import { ChevronFirst, ChevronLast, ChevronLeft, ChevronRight, Pause, Play } from 'lucide';
import { useEffect, useState } from 'preact/hooks';
import { Button } from '../../ui/Button';
import { grouped } from '../../ui/numbers';
import { goToStep, lastStep, stepShown } from './run';

/** Milliseconds to a step, when playing. */
const PACE = 1400;

export function Player({ complete }: { complete: boolean }) {
  const [at, last] = [stepShown.value, lastStep.value];
  const [playing, setPlaying] = useState(false);

  useEffect(() => {
    if (!playing) return;
    if (at === last) return setPlaying(false);
    const timer = setTimeout(() => goToStep((step) => step + 1), PACE);
    return () => clearTimeout(timer);
  }, [playing, at, last]);

  const go = (step: number) => {
    setPlaying(false);
    goToStep(() => step);
  };
  const play = () => {
    if (!playing) goToStep((step) => (step === last ? 0 : step + 1));
    setPlaying(!playing);
  };
  const position = `${grouped(at + 1)} of ${grouped(last + 1)}${complete ? '' : '+'}`;
  return (
    <div class="player">
      <Button icon={ChevronFirst} label="First step" disabled={at === 0} onClick={() => go(0)} />
      <Button
        icon={ChevronLeft}
        look="outlined"
        label="Previous step"
        disabled={at === 0}
        onClick={() => go(at - 1)}
      />
      <Button
        icon={ChevronRight}
        look="primary"
        label="Next step"
        disabled={at === last}
        onClick={() => go(at + 1)}
      />
      <Button icon={ChevronLast} label="Last step" disabled={at === last} onClick={() => go(last)} />
      <Button icon={playing ? Pause : Play} label={playing ? 'Pause' : 'Play'} onClick={play} />
      <input
        type="range"
        aria-label="Step"
        aria-valuetext={position}
        min={0}
        max={last}
        value={at}
        style={{ '--filled': `${(100 * at) / Math.max(last, 1)}%` }}
        onInput={(event) => go(event.currentTarget.valueAsNumber)}
      />
      <span class="position">{position}</span>
    </div>
  );
}
