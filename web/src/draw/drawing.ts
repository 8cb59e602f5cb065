/** The system as the editor sees it: states by name, and arrows as they are written. */
import type { Arrow, Edit, ParseResponse, PictureState } from 'upto';
import type { Graph } from '../graph/model';

export type DrawnState = Pick<PictureState, 'name' | 'accepting' | 'start' | 'stop' | 'position'>;

export interface Drawing {
  states: DrawnState[];
  arrows: Arrow[];
}

/** All arrows from one state to another, which are drawn and selected as one. */
export type Ends = Pick<Arrow, 'from' | 'to'>;

export interface Selection {
  states: string[];
  arrows: Ends[];
}

export const nothing: Selection = { states: [], arrows: [] };
export const justState = (name: string): Selection => ({ states: [name], arrows: [] });
export const justArrow = ({ from, to }: Ends): Selection => ({ states: [], arrows: [{ from, to }] });
export const sameEnds = (a: Ends, b: Ends): boolean => a.from === b.from && a.to === b.to;
export const sizeOf = ({ states, arrows }: Selection): number => states.length + arrows.length;

/** Adds what is not selected yet, and drops what is. */
export function toggled(selection: Selection, { states, arrows }: Selection): Selection {
  const either = <Item>(a: Item[], b: Item[], same: (x: Item, y: Item) => boolean) => [
    ...a.filter((x) => !b.some((y) => same(x, y))),
    ...b.filter((x) => !a.some((y) => same(x, y))),
  ];
  return {
    states: either(selection.states, states, Object.is),
    arrows: either(selection.arrows, arrows, sameEnds),
  };
}

export function drawingOf(parsed: ParseResponse | undefined): Drawing {
  return {
    states: parsed?.system.states.filter((state) => !state.auxiliary) ?? [],
    arrows: parsed?.arrows ?? [],
  };
}

/** The labels between two states, as a user would type them. */
export function labelBetween({ arrows }: Drawing, ends: Ends): string {
  return arrows.flatMap((arrow) => (sameEnds(arrow, ends) ? [arrow.label] : [])).join(', ');
}

function afterEdit(drawing: Drawing, edit: Edit): Drawing {
  const { states, arrows } = drawing;
  const has = (name: string) => states.some((state) => state.name === name);
  const changed = (name: string, change: Partial<DrawnState>) => ({
    states: states.map((state) => (state.name === name ? { ...state, ...change } : state)),
    arrows,
  });
  const arrow = ({ from, to }: Ends, label: string) => ({ from, to, label, caption: label });
  const apartFrom = (ends: Ends) => arrows.filter((other) => !sameEnds(other, ends));
  switch (edit.edit) {
    case 'add-state':
      return has(edit.name)
        ? drawing
        : { states: [...states, { name: edit.name, position: edit.position }], arrows };
    case 'move-state':
      return changed(edit.name, { position: edit.position });
    case 'set-accepting':
      return changed(edit.name, { accepting: edit.value });
    case 'set-start':
      return changed(edit.name, { start: edit.value });
    case 'remove-state':
      return {
        states: states.filter(({ name }) => name !== edit.name),
        arrows: arrows.filter(({ from, to }) => from !== edit.name && to !== edit.name),
      };
    case 'rename-state': {
      if (has(edit.to)) return drawing;
      const renamed = (name: string) => (name === edit.name ? edit.to : name);
      return {
        states: changed(edit.name, { name: edit.to }).states,
        arrows: arrows.map((each) => ({ ...each, from: renamed(each.from), to: renamed(each.to) })),
      };
    }
    case 'add-arrow':
      return { states, arrows: [...arrows, arrow(edit, edit.label)] };
    case 'remove-arrow':
      return { states, arrows: apartFrom(edit) };
    case 'relabel-arrow':
      return { states, arrows: [...apartFrom(edit), arrow(edit, edit.newLabel)] };
    case 'clear-positions':
      return { states: states.map((state) => ({ ...state, position: undefined })), arrows };
    default:
      return drawing;
  }
}

/**
 * What the editor's own edits will look like, to show until the core has answered. Labels are not read
 * here: they stand as they were typed.
 */
export function foreseen(drawing: Drawing, edits: readonly Edit[]): Drawing {
  return edits.reduce(afterEdit, drawing);
}

/** A node's id is its index among the states. */
export function graphOf({ states, arrows }: Drawing): Graph {
  const ids = new Map(states.map(({ name }, id) => [name, id]));
  return {
    nodes: states.map(({ name, accepting, start, stop, position }, id) => ({
      id,
      label: name,
      accepting,
      start,
      stop,
      position,
    })),
    edges: arrows.map(({ from, to, caption }) => ({
      from: ids.get(from) ?? -1,
      to: ids.get(to) ?? -1,
      label: caption,
    })),
  };
}
