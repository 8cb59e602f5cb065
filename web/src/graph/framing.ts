/** Which part of a picture a pane shows. */
import type { Point } from 'upto';
import type { Box } from './geometry';
import type { Size } from './layout/problem';

/** The point of the picture at the pane's centre, and the scale. */
export interface Frame extends Point {
  scale: number;
}

const margin = 8;
const largest = 1.4;
/** Below this, labels can no longer be read. */
const legible = 0.55;

export function fitted(box: Box, pane: Size, most = largest): Frame {
  const room = Math.min((pane.width - 2 * margin) / box.width, (pane.height - 2 * margin) / box.height);
  return { x: box.x, y: box.y, scale: Math.max(0.005, Math.min(most, room)) };
}

function clamp(value: number, centre: number, slack: number): number {
  return Math.max(centre - slack, Math.min(centre + slack, value));
}

/** Moves a frame as little as brings a box into view. */
export function revealing(frame: Frame, box: Box, pane: Size, inset = 24): Frame {
  const slack = (side: keyof Size) => Math.max(0, ((pane[side] - 2 * inset) / frame.scale - box[side]) / 2);
  return { ...frame, x: clamp(frame.x, box.x, slack('width')), y: clamp(frame.y, box.y, slack('height')) };
}

/** Whether all of a box is in view, give or take its margins. */
export function holds(frame: Frame, box: Box, pane: Size): boolean {
  const fits = (axis: keyof Point, side: keyof Size) =>
    Math.abs(frame[axis] - box[axis]) + box[side] / 2 - 25 <= pane[side] / frame.scale / 2;
  return fits('x', 'width') && fits('y', 'height');
}

export interface Subject {
  whole: Box;
  /** In a run, the part that has appeared. */
  shown?: Box;
  /** What must be in view when not everything can be. */
  focus: Box;
  /** The part of the focus to show when even that is too much. */
  first?: Box;
}

/** The whole while it can be read, so that nothing moves between steps; else as much as can be read. */
function frameFor({ whole, shown, focus: wide, first = wide }: Subject, pane: Size): Frame {
  const all = fitted(whole, pane);
  if (all.scale >= (shown ? 1.1 : 0.6) * legible) return all;
  const part = fitted(shown ?? whole, pane, 0.9);
  if (part.scale >= 0.85 * legible) return part;
  const focus = fitted(wide, pane).scale >= 0.8 * legible ? wide : first;
  const { scale } = fitted(focus, pane, 1.2 * legible);
  const box = shown ?? whole;
  const slack = (side: keyof Size) => Math.max(0, (box[side] - (pane[side] - 2 * margin) / scale) / 2);
  return { x: clamp(focus.x, box.x, slack('width')), y: clamp(focus.y, box.y, slack('height')), scale };
}

/** Where the page's type is larger by `magnification`, as on a projector, a picture may grow by as much. */
export function automaticFrame(subject: Subject, pane: Size, magnification = 1): Frame {
  const frame = frameFor(subject, pane);
  const grown = fitted(subject.whole, pane, largest * magnification);
  return grown.scale > largest ? grown : frame;
}
