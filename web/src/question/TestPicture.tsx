import { useMemo } from 'preact/hooks';
import { useAnswer } from '../engine/use-answer';
import { fromPicture } from '../graph/adapters';
import { GraphView } from '../graph/GraphView';

export function TestPicture({ text }: { text: string }) {
  const parsed = useAnswer({ op: 'parse', text, size: 60 });
  const graph = useMemo(() => parsed?.ok && fromPicture(parsed.system), [parsed]);
  return <div class="picture test-picture">{graph && <GraphView graph={graph} title="The test" />}</div>;
}
