import { clamp } from './numbers';

interface Props {
  label: string;
  /** The way that the bar itself runs. */
  orientation: 'vertical' | 'horizontal';
  /** Where it stands in its parent, in percent. */
  value: number;
  onChange(value: number): void;
}

const [LEAST, MOST] = [15, 80];
const NUDGES: Record<string, number> = { ArrowLeft: -3, ArrowUp: -3, ArrowRight: 3, ArrowDown: 3 };

export function Splitter({ label, orientation, value, onChange }: Props) {
  const drag = ({ currentTarget, pointerId, clientX, clientY }: PointerEvent) => {
    const bar = currentTarget as HTMLElement;
    const box = bar.parentElement?.getBoundingClientRect();
    if (!box || !bar.hasPointerCapture(pointerId)) return;
    const share =
      orientation === 'vertical' ? (clientX - box.left) / box.width : (clientY - box.top) / box.height;
    onChange(clamp(share * 100, LEAST, MOST));
  };
  const nudge = (event: KeyboardEvent) => {
    const change = NUDGES[event.key];
    if (!change) return;
    event.preventDefault();
    onChange(clamp(value + change, LEAST, MOST));
  };
  return (
    <hr
      class={`splitter ${orientation}`}
      tabIndex={0}
      aria-label={label}
      aria-orientation={orientation}
      aria-valuenow={Math.round(value)}
      aria-valuemin={LEAST}
      aria-valuemax={MOST}
      onPointerDown={(event) => {
        event.preventDefault();
        event.currentTarget.setPointerCapture(event.pointerId);
      }}
      onPointerMove={drag}
      onKeyDown={nudge}
    />
  );
}
