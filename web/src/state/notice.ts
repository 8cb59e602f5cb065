/** The one message that floats over the page, about something that has just happened. */
import { signal } from '@preact/signals';

export interface Notice {
  message: string;
  /** A problem stays until it is dismissed. */
  problem?: boolean;
  action?: { label: string; run(): void };
}

export const notice = signal<Notice | undefined>(undefined);

export function complain(message: string): void {
  notice.value = { message, problem: true };
}
