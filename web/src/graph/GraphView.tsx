import type { Graph, Marks } from './model';

export interface GraphViewProps extends Marks {
  graph: Graph;
  /** Names the picture for screen readers and for exported files. */
  title: string;
  dimmed?: boolean;
  onNodeClick?: (id: number) => void;
}

export function GraphView({ graph, title }: GraphViewProps) {
  return <figure aria-label={title}>{graph.nodes.map((node) => node.label).join(' ')}</figure>;
}
