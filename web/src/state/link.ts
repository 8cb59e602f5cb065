/** The address's fragment: `v1.`, then the work as JSON, compressed by zlib, in URL-safe base 64. */
import { strFromU8, strToU8, zlibSync } from 'fflate';
import { fromStored, toStored } from './stored-form';
import type { Work } from './work';

const VERSION = 1;
const UNPACKED_MEGABYTES = 8;

/** Its message is for the user. */
export class LinkError extends Error {}

export function toFragment(work: Work): string {
  const packed = zlibSync(strToU8(JSON.stringify(toStored(work))));
  const base64 = btoa(strFromU8(packed, true));
  return `v${VERSION}.${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
}

/** The browser's decompressor checks the checksum, and can be stopped before a bomb has gone off. */
async function unpack(packed: string): Promise<string> {
  const bytes = Uint8Array.from(atob(packed.replaceAll('-', '+').replaceAll('_', '/')), (c) =>
    c.charCodeAt(0),
  );
  const reader = new Blob([bytes]).stream().pipeThrough(new DecompressionStream('deflate')).getReader();
  const chunks: BlobPart[] = [];
  let size = 0;
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    chunks.push(part.value);
    size += part.value.length;
    if (size > UNPACKED_MEGABYTES * 2 ** 20) {
      await reader.cancel();
      throw new LinkError(`This link unpacks to more than ${UNPACKED_MEGABYTES} MB, so it was not opened.`);
    }
  }
  return new Blob(chunks).text();
}

export async function fromFragment(fragment: string): Promise<Work> {
  const [, version, packed = ''] = /^v(\d+)\.(.*)$/s.exec(fragment) ?? [];
  if (Number(version) > VERSION) {
    throw new LinkError('This link was made by a newer version of Upto than this one, so it was not opened.');
  }
  try {
    return fromStored(JSON.parse(await unpack(packed)));
  } catch (error) {
    if (error instanceof LinkError) throw error;
    throw new LinkError('This link was cut short or changed on its way. Ask for it again, in one piece.');
  }
}
