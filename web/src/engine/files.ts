/** Files that go to the core as bytes. They are kept as Blobs, so that a new worker can read them again. */
export const blobs = new Map<number, Blob>();

/** Random, because links and browser storage hold on to it across visits. */
export function newKey(): number {
  return Math.floor(Math.random() * Number.MAX_SAFE_INTEGER);
}

export function keepBlob(blob: Blob): number {
  const key = newKey();
  blobs.set(key, blob);
  return key;
}
