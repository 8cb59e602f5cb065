import { type Colour, onPaper } from '../graph/colours';
import { type Figure, isFaint, linkColour, nodeColours } from '../graph/figure';
import type { SceneNode } from '../graph/scene';
import { visible } from '../graph/typeset';
import { identifiers } from './names';

/** Graphviz reads escapes such as `\N` and entities such as `&lt;` inside quotes, so both are disarmed. */
function quoted(...lines: string[]): string {
  const escaped = lines.map((line) =>
    visible(line)
      .replace(/[\\"]/g, '\\$&')
      .replace(/&(?=#?\w+;)/g, '&amp;'),
  );
  return `"${escaped.join('\\n')}"`;
}

const coloured = (colour: Colour) => `"${onPaper[colour]}"`;

function attributes(all: Record<string, string | number | false | undefined>): string {
  const given = Object.entries(all).filter(([, value]) => value !== undefined && value !== false);
  return `[${given.map(([key, value]) => `${key}=${value}`).join(', ')}]`;
}

function nodeAttributes(each: SceneNode, figure: Figure): string {
  const { label, output, rows = [], accepting, auxiliary, cut } = each.node;
  const look = figure.lookOf(each);
  const { fill, stroke } = nodeColours(look);
  const round = each.width === each.height;
  const notes = [
    each.note?.text,
    look.lit && { left: 'L', right: 'R', both: 'L R' }[look.lit],
    look.block !== undefined && `block ${look.block + 1}`,
    cut && '…',
  ].filter(Boolean);
  return attributes({
    label: quoted(
      label,
      ...(output === undefined ? [] : [output]),
      ...rows.map(({ key, value }) => `${key} ↦ ${value}`),
    ),
    shape: auxiliary ? 'point' : round ? accepting && 'doublecircle' : 'box',
    peripheries: !round && accepting && 2,
    xlabel: notes.length > 0 && quoted(notes.join(', ')),
    color: stroke !== 'ink' && coloured(stroke),
    fillcolor: fill !== 'raised' && coloured(fill),
    pos: `"${Math.round(each.x)},${Math.round(-each.y)}"`,
  });
}

export function toDot(figure: Figure, title: string): string {
  const name = identifiers(figure.nodes);
  const ends = ({ from, to }: { from: number; to: number }) => `"${name(from)}" -> "${name(to)}"`;
  const lines = [
    '// `dot` lays this out afresh; `neato -n` keeps the positions.',
    'node [shape=circle, style="rounded,filled", fillcolor=white]',
    ...figure.nodes.map((node) => `"${name(node.id)}" ${nodeAttributes(node, figure)}`),
    ...figure.nodes.flatMap(({ id, spurs: { start }, sides }) => {
      if (!start) return [];
      const [{ x, y }] = start.line;
      const source = `"__start_${name(id)}"`;
      return [
        `${source} [shape=none, style="", label="", width=0, height=0, pos="${Math.round(x)},${Math.round(-y)}"]`,
        `${source} -> "${name(id)}"${sides ? ` [label=${quoted(sides.text)}]` : ''}`,
      ];
    }),
    // One edge to a label, so that the file reads back as the same system.
    ...figure.edges.flatMap((edge) =>
      edge.parts.map(({ label }) => {
        const color = figure.isLit(edge) && coloured('accent');
        const style = color ? 'bold' : isFaint(edge) && 'dotted';
        return `${ends(edge)} ${attributes({ label: quoted(label), style, color })}`;
      }),
    ),
    ...figure.links.map((link) => {
      const look = { style: 'dashed', dir: 'none', constraint: 'false', color: coloured(linkColour(link)) };
      return `${ends(link)} ${attributes({ label: link.label && quoted(link.label), ...look })}`;
    }),
  ];
  return `digraph ${quoted(title)} {\n${lines.map((line) => `  ${line}\n`).join('')}}\n`;
}
