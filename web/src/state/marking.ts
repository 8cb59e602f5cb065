/** The files to hold against one reference. They last as long as the page, and travel in no link. */
import { signal } from '@preact/signals';
import { blobs, keepBlob } from '../engine/files';

export interface Submission {
  file: File;
  key: number;
}

export const submissions = signal<Submission[]>([]);

export function addSubmissions(files: File[]): void {
  submissions.value = [...submissions.value, ...files.map((file) => ({ file, key: keepBlob(file) }))];
}

export function clearSubmissions(): void {
  for (const { key } of submissions.value) blobs.delete(key);
  submissions.value = [];
}
