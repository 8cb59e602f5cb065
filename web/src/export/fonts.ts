/** The page's typefaces as CSS that holds them, because a picture on its own can fetch nothing. */
import symbols from '@fontsource/stix-two-math/files/stix-two-math-latin-400-normal.woff2?url';
import greek from '@fontsource/stix-two-text/files/stix-two-text-greek-400-italic.woff2?url';
import italic from '@fontsource/stix-two-text/files/stix-two-text-latin-400-italic.woff2?url';
import upright from '@fontsource/stix-two-text/files/stix-two-text-latin-400-normal.woff2?url';

const latin: [number, number] = [0x20, 0x2027];
const faces: { family: string; style: string; url: string; range: [number, number] }[] = [
  { family: 'STIX Two Text', style: 'normal', url: upright, range: latin },
  { family: 'STIX Two Text', style: 'italic', url: italic, range: latin },
  { family: 'STIX Two Text', style: 'italic', url: greek, range: [0x370, 0x3ff] },
  { family: 'STIX Two Math', style: 'normal', url: symbols, range: [0x2032, 0x2bff] },
];

export function dataUrl(content: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as string);
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(content);
  });
}

/** Only the faces that `text` needs. One that cannot be fetched is left to the viewer's own serif. */
export async function embeddedFonts(text: string): Promise<string> {
  const codes = [...new Set(text)].map((character) => character.charCodeAt(0));
  const needed = faces.filter(({ range: [first, last] }) =>
    codes.some((code) => first <= code && code <= last),
  );
  const rules = needed.map(async ({ family, style, url, range }) => {
    const response = await fetch(url).catch(() => undefined);
    if (!response?.ok) return '';
    const source = await dataUrl(new Blob([await response.arrayBuffer()], { type: 'font/woff2' }));
    const span = range.map((code) => code.toString(16)).join('-');
    return `@font-face{font-family:"${family}";font-style:${style};unicode-range:U+${span};src:url(${source})}`;
  });
  return (await Promise.all(rules)).join('');
}
