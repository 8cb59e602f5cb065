import type { Point } from 'upto';
import { type Colour, paint } from '../colours';
import { isFaint, linkColour } from '../figure';
import { type Curve, distance, leftOf, origin, plus, rounded, sample, towards } from '../geometry';
import type { SceneEdge, SceneLink } from '../scene';
import { Badge, Label } from './Label';
import { pure } from './pure';

const spell = (points: readonly Point[]) => points.map(({ x, y }) => `${rounded(x)} ${rounded(y)}`).join(' ');

export function pathOf(curve: Curve): string {
  return curve
    .map(([start, ...rest], index) => `${index === 0 ? `M${spell([start])}` : ''}C${spell(rest)}`)
    .join('');
}

interface ArrowProps {
  curve: Curve;
  colour: Colour;
  bold?: boolean;
  dashes?: string;
}

export function ArrowLine({ curve, colour, bold, dashes }: ArrowProps) {
  const last = curve.at(-1);
  if (!last) return null;
  const length = bold ? 11 : 9;
  const tip = last[3];
  // The head follows the chord over its own length: along the tangent it would sit askew on a loop.
  const behind = sample([last], 4).findLast((point) => distance(point, tip) >= length) ?? last[0];
  const back = towards(tip, behind);
  const barb = (side: number) => plus(plus(tip, back, length), leftOf(back), side * length * 0.4);
  const notch = plus(tip, back, length * 0.74);
  const shaft = [
    ...curve.slice(0, -1),
    [last[0], last[1], plus(last[2], plus(origin, back, 3)), notch] as const,
  ];
  return (
    <>
      <path
        d={pathOf(shaft)}
        fill="none"
        stroke={paint(colour)}
        stroke-width={bold ? 2.4 : 1.25}
        stroke-dasharray={dashes}
      />
      <path d={`M${spell([tip, barb(1), notch, barb(-1)])}z`} fill={paint(colour)} />
    </>
  );
}

export const EdgeShape = pure(({ edge, lit }: { edge: SceneEdge; lit: boolean }) => {
  const faint = isFaint(edge);
  return (
    <g data-edge={edge.label.text} data-lit={lit || undefined} opacity={faint && !lit ? 0.75 : undefined}>
      <ArrowLine
        curve={edge.curve}
        colour={lit ? 'accent' : 'muted'}
        bold={lit}
        dashes={faint ? '1 3.5' : undefined}
      />
      <Label text={edge.label} at={edge.labelBox} colour={lit ? 'accent' : faint ? 'muted' : 'ink'} />
    </g>
  );
});

export function LinkShape({ link }: { link: SceneLink }) {
  const colour = linkColour(link);
  const strong = link.tone === 'current' || link.tone === 'failed';
  return (
    <g data-link={link.label ?? ''} data-tone={link.tone ?? 'plain'}>
      <path
        d={pathOf(link.curve)}
        fill="none"
        stroke={paint(colour)}
        stroke-width={strong ? 2.4 : 1.5}
        stroke-dasharray={link.tone === 'faint' ? '1.5 5' : '6 5'}
      />
      {link.label && <Badge text={link.label} at={link.labelBox} colour={colour} filled={strong} />}
    </g>
  );
}
