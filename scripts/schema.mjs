import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './run.mjs';

/** build/package/schema.json, from the API's types. Its root is any request. */
export async function buildSchema() {
  // Not at the top, because a fresh clone loads this file before it has its npm packages.
  const { createGenerator } = await import('ts-json-schema-generator');
  const { $schema, definitions } = createGenerator({
    path: join(root, 'wasm-bindings/api/index.ts'),
    tsconfig: join(root, 'wasm-bindings/tsconfig.json'),
    skipTypeCheck: true,
  }).createSchema('*');
  const schema = {
    $schema,
    title: 'The JSON API of Upto',
    description:
      'A request. The response to the operation check is a CheckResponse or a Failure, and so on for the others.',
    allOf: [{ $ref: '#/definitions/Request' }],
    definitions,
  };
  writeFileSync(join(root, 'build/package/schema.json'), `${JSON.stringify(schema, null, 2)}\n`);
}
