/** Pan and zoom. The transform goes straight to the DOM, so that moving the view renders nothing. */
import { type Selection, select } from 'd3-selection';
import { type D3ZoomEvent, type ZoomBehavior, zoom, zoomIdentity, zoomTransform } from 'd3-zoom';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Point } from 'upto';
import { type Frame, revealing } from './framing';
import { type Box, between } from './geometry';
import type { Size } from './layout/problem';

export type Gesture = MouseEvent | TouchEvent | WheelEvent;
export const zoomStep = 1.35;
export const arrowKeys: Partial<Record<string, Point>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};
const glideTime = 220;

function opensMenu(gesture: Gesture): boolean {
  return gesture.type === 'mousedown' && (gesture.ctrlKey || (gesture as MouseEvent).button > 1);
}

export class Camera {
  /** The user has chosen the view, so it is no longer fitted for them. */
  steered = false;
  onMove?: () => void;
  private readonly surface: Selection<SVGSVGElement, unknown, null, undefined>;
  private readonly behaviour: ZoomBehavior<SVGSVGElement, unknown>;
  private glide = 0;

  constructor(
    private readonly svg: SVGSVGElement,
    accepts: (gesture: Gesture, camera: Camera) => boolean,
  ) {
    this.behaviour = zoom<SVGSVGElement, unknown>()
      .scaleExtent([0.005, 5])
      .clickDistance(4)
      .touchable(true)
      .filter((event: Gesture) => !opensMenu(event) && accepts(event, this))
      .wheelDelta(({ deltaY, deltaMode, ctrlKey }: WheelEvent) => {
        const notches = deltaY * (deltaMode === 0 ? 0.002 : 0.05) * (ctrlKey ? 5 : 1);
        return -Math.max(-0.4, Math.min(0.4, notches));
      })
      .on('zoom', ({ transform, sourceEvent }: D3ZoomEvent<SVGSVGElement, unknown>) => {
        if (sourceEvent) {
          this.steered = true;
          cancelAnimationFrame(this.glide);
        }
        svg.querySelector('.world')?.setAttribute('transform', transform.toString());
        this.onMove?.();
      });
    this.surface = select(svg).call(this.behaviour).on('dblclick.zoom', null);
  }

  get pane(): Size {
    return { width: this.svg.clientWidth, height: this.svg.clientHeight };
  }

  get frame(): Frame {
    const { width, height } = this.pane;
    const transform = zoomTransform(this.svg);
    return { x: transform.invertX(width / 2), y: transform.invertY(height / 2), scale: transform.k };
  }

  get transform(): string {
    return zoomTransform(this.svg).toString();
  }

  pointOf({ clientX, clientY }: { clientX: number; clientY: number }): Point {
    const { left, top } = this.svg.getBoundingClientRect();
    const [x, y] = zoomTransform(this.svg).invert([clientX - left, clientY - top]);
    return { x, y };
  }

  inPane(point: Point): Point {
    const [x, y] = zoomTransform(this.svg).apply([point.x, point.y]);
    return { x, y };
  }

  jumpTo({ x, y, scale }: Frame): void {
    cancelAnimationFrame(this.glide);
    const { width, height } = this.pane;
    const transform = zoomIdentity
      .translate(width / 2, height / 2)
      .scale(scale)
      .translate(-x, -y);
    this.surface.call(this.behaviour.transform, transform);
  }

  glideTo(to: Frame): void {
    const [from, began] = [this.frame, performance.now()];
    const still = matchMedia('(prefers-reduced-motion: reduce)').matches;
    const advance = () => {
      const time = still ? 1 : Math.min(1, (performance.now() - began) / glideTime);
      const eased = 1 - (1 - time) ** 3;
      this.jumpTo({ ...between(from, to, eased), scale: from.scale + (to.scale - from.scale) * eased });
      if (time < 1) this.glide = requestAnimationFrame(advance);
    };
    advance();
  }

  reveal(box: Box, inset?: number): void {
    const [from, to] = [this.frame, revealing(this.frame, box, this.pane, inset)];
    if (from.x !== to.x || from.y !== to.y) this.glideTo(to);
  }

  zoomBy(factor: number): void {
    this.steered = true;
    const { frame } = this;
    const [least, most] = this.behaviour.scaleExtent();
    this.glideTo({ ...frame, scale: Math.max(least, Math.min(most, frame.scale * factor)) });
  }

  dispose(): void {
    cancelAnimationFrame(this.glide);
    this.surface.on('.zoom', null);
  }
}

/** Put `svg` on an element that holds a group of class `world`. `pane` is undefined until that has a size. */
export function useCamera(accepts: (gesture: Gesture, camera: Camera) => boolean) {
  const svg = useRef<SVGSVGElement>(null);
  const latest = useRef(accepts);
  latest.current = accepts;
  const [view, setView] = useState<{ camera?: Camera; pane?: Size }>({});
  useLayoutEffect(() => {
    if (!svg.current) return;
    const camera = new Camera(svg.current, (...given) => latest.current(...given));
    const observer = new ResizeObserver(() => {
      const { pane } = camera;
      if (pane.width > 0 && pane.height > 0) setView({ camera, pane });
    });
    observer.observe(svg.current);
    return () => {
      observer.disconnect();
      camera.dispose();
    };
  }, []);
  return { svg, ...view };
}

/** A plain turn of the wheel belongs to the page whenever there is something to scroll. */
export function wheelZooms(event: WheelEvent): boolean {
  if (event.ctrlKey || event.metaKey) return true;
  for (let box = (event.currentTarget as Element).parentElement; box; box = box.parentElement) {
    const scrolls = box === document.documentElement || /auto|scroll/.test(getComputedStyle(box).overflowY);
    if (scrolls && box.scrollHeight > box.clientHeight + 1) return false;
  }
  return true;
}
