import type { IconNode } from 'lucide';
import type { ComponentChildren } from 'preact';
import { Icon } from './Icon';

export interface ButtonProps {
  icon?: IconNode;
  /** The name of a button that shows only its icon. */
  label?: string;
  look?: 'quiet' | 'outlined' | 'primary' | 'link';
  class?: string;
  /** It stays focusable, so that a keyboard user who reaches the last step keeps their place. */
  disabled?: boolean;
  pressed?: boolean;
  onClick(): unknown;
  children?: ComponentChildren;
}

export function Button({
  icon,
  label,
  look = 'quiet',
  disabled,
  pressed,
  onClick,
  children,
  ...rest
}: ButtonProps) {
  return (
    <button
      type="button"
      class={`button ${look} ${children ? '' : 'square'} ${rest.class ?? ''}`}
      aria-label={label}
      title={label}
      aria-disabled={disabled || undefined}
      aria-pressed={pressed}
      onClick={() => disabled || onClick()}
    >
      {icon && <Icon of={icon} />}
      {children && <span>{children}</span>}
    </button>
  );
}
