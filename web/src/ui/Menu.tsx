import { ChevronDown } from 'lucide';
import { Icon } from './Icon';
import { Popover } from './Popover';
import { rove } from './roving';

export interface MenuItem {
  label: string;
  hint?: string;
  run(): unknown;
}

export interface MenuGroup {
  title?: string;
  items: MenuItem[];
  note?: string;
}

function moveFocus(event: KeyboardEvent): void {
  const menu = (event.currentTarget as HTMLElement).closest('[role=menu]');
  rove(event, [...(menu?.querySelectorAll<HTMLElement>('[role=menuitem]') ?? [])], ['ArrowUp', 'ArrowDown']);
}

function Group({ title, items, note, close }: MenuGroup & { close(): void }) {
  return (
    <fieldset class="menu-group">
      {title && <legend class="caption">{title}</legend>}
      {items.map(({ label, hint, run }, index) => (
        <button
          key={index}
          type="button"
          role="menuitem"
          onKeyDown={moveFocus}
          onClick={() => {
            close();
            run();
          }}
        >
          <span>{label}</span>
          {hint && <small>{hint}</small>}
        </button>
      ))}
      {note && <p class="hint">{note}</p>}
    </fieldset>
  );
}

/** `groups` is called only while the menu is open. */
export function Menu({ label, groups }: { label: string; groups(): MenuGroup[] }) {
  const face = (
    <>
      <span>{label}</span>
      <Icon of={ChevronDown} />
    </>
  );
  return (
    <Popover role="menu" label={label} face={face}>
      {(close) =>
        groups()
          .filter((group) => group.items.length > 0 || group.note)
          .map((group, index) => <Group key={index} {...group} close={close} />)
      }
    </Popover>
  );
}
