import {
  CirclePlus,
  Copy,
  Download,
  Equal,
  Focus,
  type IconNode,
  Keyboard,
  Maximize2,
  Minus,
  MoveRight,
  Network,
  Pencil,
  Plus,
  Redo2,
  SquareDashedMousePointer,
  Trash2,
  Undo2,
} from 'lucide';
import { Icon } from '../ui/Icon';

const drawn = (d: string): IconNode => [['path', { d }]];
const ring = 'M12 2a10 10 0 1 0 0 20 10 10 0 0 0 0-20';

const icons = {
  'zoom-in': Plus,
  'zoom-out': Minus,
  fit: Focus,
  enlarge: Maximize2,
  export: Download,
  undo: Undo2,
  redo: Redo2,
  state: CirclePlus,
  arrow: MoveRight,
  rename: Pencil,
  copy: Copy,
  delete: Trash2,
  tidy: Network,
  sides: Equal,
  select: SquareDashedMousePointer,
  keys: Keyboard,
  accepting: drawn(`${ring}m0 4a6 6 0 1 0 0 12 6 6 0 0 0 0-12`),
  start: drawn('M17 6a6 6 0 1 0 0 12 6 6 0 0 0 0-12M1 12h9M7 9l3 3-3 3'),
  left: drawn(`${ring}M10 7.5V16h5.5`),
  right: drawn('M3 3h18v18H3zM9.3 16.5v-9h3.3a2.5 2.5 0 0 1 0 5H9.3m3.3 0 2.7 4'),
};

export interface ToolProps {
  name: string;
  icon?: keyof typeof icons;
  /** Words to show, when the icon alone would not do. */
  text?: string;
  shortcut?: string;
  kind?: string;
  pressed?: boolean;
  expanded?: boolean;
  /** It stays focusable, so that the last undo does not drop the keyboard's place. */
  unavailable?: boolean;
  onClick: () => void;
}

export function Tool({
  name,
  icon,
  text,
  shortcut,
  kind,
  pressed,
  expanded,
  unavailable,
  onClick,
}: ToolProps) {
  return (
    <button
      type="button"
      class="graph-tool"
      data-kind={kind}
      aria-label={name}
      aria-pressed={pressed}
      aria-expanded={expanded}
      aria-disabled={unavailable || undefined}
      title={shortcut ? `${name} (${shortcut})` : name}
      onClick={() => unavailable || onClick()}
    >
      {icon && <Icon of={icons[icon]} />}
      {text && <span>{text}</span>}
    </button>
  );
}
