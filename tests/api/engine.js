// The package's engine, with every response held to the package's JSON Schema.

import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import Ajv from 'ajv';
import { load } from 'upto';

export const schema = createRequire(import.meta.url)('upto/schema.json');
const ajv = new Ajv({ strictTuples: false }).addSchema(schema, 'api');

/** What is wrong with `value` as a `type` of the schema, or null. */
export function schemaFault(type, value) {
  const validate = ajv.getSchema(`api#/definitions/${type}`);
  return validate(value) ? null : `not a ${type}: ${JSON.stringify(validate.errors)}`;
}

export const typeOf = (op, part) => `${op[0].toUpperCase()}${op.slice(1)}${part}`;

const unchecked = await load();

export const engine = {
  ...unchecked,
  async request(request, options) {
    const response = await unchecked.request(request, options);
    const fault = schemaFault(response.ok ? typeOf(request.op, 'Response') : 'Failure', response);
    if (fault) throw new Error(`The response to ${JSON.stringify(request).slice(0, 300)} is ${fault}`);
    return response;
  },
};

export const sample = (path) => readFileSync(new URL(`../../samples/${path}`, import.meta.url), 'utf8');
