/** The colours of pictures. On the page each is the CSS variable of its name; exports take these, for white paper. */
export const onPaper = {
  ink: '#1f2227',
  muted: '#62656c',
  line: '#e0dcd2',
  surface: '#ffffff',
  raised: '#ffffff',
  accent: '#5342b8',
  'accent-soft': '#eeebfb',
  left: '#0a6496',
  'left-soft': '#ddeef9',
  right: '#a8480a',
  'right-soft': '#fdebd9',
  good: '#1a6f42',
  bad: '#b3243c',
  'block-0': '#d3ecd5',
  'block-1': '#e3dbfa',
  'block-2': '#fbeeb3',
  'block-3': '#fad4df',
  'block-4': '#c5ebee',
  'block-5': '#f3d9c0',
  'block-6': '#d0defa',
  'block-7': '#e1ecb2',
  'block-8': '#f0d0f1',
  'block-9': '#dedede',
} as const;

export type Colour = keyof typeof onPaper;

export const paint = (colour: Colour): string => `var(--${colour})`;

/** Colours come round again after ten blocks; the number on each node tells those apart. */
export const blockColour = (block: number): Colour => `block-${block % 10}` as Colour;
