export type Palette = Record<'bold' | 'dim' | 'red' | 'yellow' | 'green' | 'cyan', (text: string) => string>;

const same = (text: string): string => text;
export const NO_COLOURS: Palette = { bold: same, dim: same, red: same, yellow: same, green: same, cyan: same };

export async function paletteFor(colours: boolean): Promise<Palette> {
  return colours ? (await import('picocolors')).default.createColors(true) : NO_COLOURS;
}
