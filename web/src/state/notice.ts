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

/** Like a complaint, but keeps the way back that the present notice offers. */
export function caution(message: string): void {
  notice.value = { ...notice.peek(), message, problem: true };
}
