/** The answer to the question, and the checker's word on it. */
import type { CheckRequest } from 'upto';
import { lanes } from '../engine/lane';
import { Query } from '../engine/query';
import { question } from './question';
import { offers, showsDetails, subject } from './reading';

/** A day. What the user can cancel needs no limit of its own. */
export const UNHURRIED = { milliseconds: 86_400_000 };

const follows = { lane: () => lanes.verdict, subject: () => subject.value };

export const verdict = new Query<CheckRequest>({
  request: () => question.value && { op: 'check', ...question.value, limits: UNHURRIED },
  ...follows,
});

/** The same question again, with its evidence handed to the independent checker. */
export const verification = new Query<CheckRequest>({
  request: () =>
    question.value && verdict.fresh.value && offers('verify') && showsDetails.value
      ? { op: 'check', ...question.value, verify: true, limits: { milliseconds: 30_000 } }
      : undefined,
  ...follows,
});
