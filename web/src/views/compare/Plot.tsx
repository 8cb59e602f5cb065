import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { grouped } from '../../ui/numbers';
import type { FamilyPoint } from './measuring';

const MARGIN = { left: 64, right: 20, top: 14, bottom: 42 };

/** Each line has a shape as well as a colour. Shapes are hollow and of several sizes, since lines often coincide. */
const SHAPES = [
  'M-7 0a7 7 0 1 0 14 0a7 7 0 1 0-14 0',
  'M-4-4h8v8h-8z',
  'M0-6l6 6l-6 6l-6-6z',
  'M0-6l5.5 10h-11z',
  'M0 6l5.5-10h-11z',
  'M-4-4l8 8m0-8l-8 8',
];

export function Swatch({ series }: { series: number }) {
  return (
    <svg class={`swatch series-${series % SHAPES.length}`} viewBox="-14 -9 28 18" aria-hidden="true">
      <path d="M-14 0h28" />
      <path d={SHAPES[series % SHAPES.length]} />
    </svg>
  );
}

interface Props {
  sizes: number[];
  lines: FamilyPoint[][];
}

/** Counts against n, on a logarithmic scale, where exponential growth is a straight line. */
export function Plot({ sizes, lines }: Props) {
  const frame = useRef<HTMLDivElement>(null);
  const [{ width, height }, setSize] = useState({ width: 400, height: 300 });
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([entry]) => entry && setSize(entry.contentRect));
    if (frame.current) observer.observe(frame.current);
    return () => observer.disconnect();
  }, []);

  const [first = 0, last = first] = [sizes[0], sizes.at(-1)];
  const decades = Math.ceil(Math.log10(Math.max(10, ...lines.flat().map((point) => point.count ?? 0))));
  const [right, bottom] = [width - MARGIN.right, height - MARGIN.bottom];
  const x = (n: number) => MARGIN.left + ((right - MARGIN.left) * (n - first)) / Math.max(last - first, 1);
  const y = (count: number) => bottom - ((bottom - MARGIN.top) * Math.log10(Math.max(count, 1))) / decades;
  const ticks = sizes.filter((n) => n === last || x(last) - x(n) > 20);

  return (
    <div class="plot" ref={frame}>
      <svg width={width} height={height} role="img" aria-label="The count of each algorithm against n">
        {Array.from({ length: decades + 1 }, (_, power) => 10 ** power).map((count) => (
          <g key={count} class="grid">
            <path d={`M${MARGIN.left} ${y(count)}H${right}`} />
            <text x={MARGIN.left - 12} y={y(count) + 4} text-anchor="end">
              {grouped(count)}
            </text>
          </g>
        ))}
        <g class="grid" text-anchor="middle">
          {ticks.map((n) => (
            <text key={n} x={x(n)} y={bottom + 20}>
              {n}
            </text>
          ))}
          <text x={(MARGIN.left + right) / 2} y={height - 4}>
            n, against pairs or states built (logarithmic)
          </text>
        </g>
        {lines.map((line, series) => {
          const points = line.flatMap(({ n, count }) => (count === undefined ? [] : [`${x(n)} ${y(count)}`]));
          return (
            <g key={series} class={`series-${series % SHAPES.length}`}>
              <polyline points={points.join(' ')} />
              {points.map((point) => (
                <path key={point} d={SHAPES[series % SHAPES.length]} transform={`translate(${point})`} />
              ))}
            </g>
          );
        })}
      </svg>
    </div>
  );
}
