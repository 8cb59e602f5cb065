const icons = {
  'zoom-in': 'M8 3.5v9M3.5 8h9',
  'zoom-out': 'M3.5 8h9',
  fit: 'M2.5 6V2.5H6M10 2.5h3.5V6M13.5 10v3.5H10M6 13.5H2.5V10',
  export: 'M8 2.5v7.5M5 7.2l3 3 3-3M3 11v2.5h10V11',
  undo: 'M5.5 3 2.5 6l3 3M2.5 6h7a3.5 3.5 0 0 1 0 7H7',
  redo: 'M10.5 3l3 3-3 3M13.5 6h-7a3.5 3.5 0 0 0 0 7H9',
  state: 'M8 2a6 6 0 1 0 0 12A6 6 0 0 0 8 2M8 5.5v5M5.5 8h5',
  arrow: 'M2 8h11.5M10 4.5 13.5 8 10 11.5',
  accepting: 'M8 2a6 6 0 1 0 0 12A6 6 0 0 0 8 2M8 4.6a3.4 3.4 0 1 0 0 6.8 3.4 3.4 0 0 0 0-6.8',
  start: 'M11 4.5a3.5 3.5 0 1 0 0 7 3.5 3.5 0 0 0 0-7M1 8h6M4.8 5.8 7 8l-2.2 2.2',
  rename: 'M3 13l.6-2.9 7.3-7.3 2.3 2.3-7.3 7.3zM9.5 4.3l2.2 2.2',
  copy: 'M6 6h7.5v7.5H6zM10 3.5v-1H2.5V10h1',
  delete: 'M3 4.5h10M6.3 4.5v-2h3.4v2M4.4 4.5l.6 9h6l.6-9',
  tidy: 'M6.5 2h3v3h-3zM2 11h3v3H2zM11 11h3v3h-3zM8 5v3M3.5 11V8h9v3',
  sides: 'M3 6h10M3 10h10',
  select: 'M2.5 5V2.5H5M7 2.5h2M11 2.5h2.5V5M2.5 7v2M2.5 11v2.5H5M8 8l6 2.2-2.7 1.1-1.1 2.7z',
  left: 'M8 2a6 6 0 1 0 0 12A6 6 0 0 0 8 2M6.5 5v5.7h3.7',
  right: 'M2.5 2.5h11v11h-11zM6.2 11V5h2.2a1.7 1.7 0 0 1 0 3.4H6.2M8.4 8.4 10.2 11',
  keys: 'M1.5 4h13v8h-13zM4 6.7h.1M6.7 6.7h.1M9.3 6.7h.1M12 6.7h-.1M5.5 9.5h5',
} as const;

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
      {icon && (
        <svg viewBox="0 0 16 16" aria-hidden="true">
          <path d={icons[icon]} />
        </svg>
      )}
      {text && <span>{text}</span>}
    </button>
  );
}
