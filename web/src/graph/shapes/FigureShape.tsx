import type { Figure } from '../figure';
import { mathFont } from './Label';
import { EdgeShape, LinkShape } from './lines';
import { NodeShape } from './NodeShape';
import { pure } from './pure';

/** Styled by attributes alone, so that the same elements make the exported SVG. */
export const FigureShape = pure(({ figure }: { figure: Figure }) => (
  <g
    class="figure"
    font-family={mathFont}
    text-anchor="middle"
    stroke-linecap="round"
    stroke-linejoin="round"
  >
    <g>
      {figure.edges.map((edge) => (
        <EdgeShape key={edge.key} edge={edge} lit={figure.isLit(edge)} />
      ))}
    </g>
    <g>
      {figure.links.map((link, index) => (
        <LinkShape key={index} link={link} />
      ))}
    </g>
    <g>
      {figure.nodes.map((node) => (
        <NodeShape key={node.id} node={node} {...figure.lookOf(node)} />
      ))}
    </g>
  </g>
));
