/** The one palette. Phaser scenes read it from here, and style sheets as `var(--ink)`, `var(--lamp-red)` and so on. */
export const PALETTE = {
  // Rooms and cabinets
  night: '#11191b',
  cabinet: '#1b2a2b',
  cabinetLight: '#27393a',
  edge: '#43595a',
  enamel: '#1f4a3f',
  // Paper, plates and metal
  cream: '#f3ead3',
  paper: '#e4d8b9',
  muted: '#a9b8b2',
  ink: '#1d2423',
  brass: '#d4a94f',
  brassDark: '#8a6a28',
  steel: '#aeb6ba',
  steelDark: '#565f64',
  // Lamps
  lampRed: '#ff5140',
  lampYellow: '#ffc531',
  lampGreen: '#3fe08a',
  lampWhite: '#fff6dc',
  lampBlue: '#6db8ff',
  lampOff: '#2e3a3a',
  // Outdoors
  sky: '#8fbfdc',
  haze: '#dfe8e2',
  grass: '#7d9c55',
  field: '#b9b267',
  tree: '#3f6a42',
  ballast: '#8c8474',
  sleeper: '#54402f',
  road: '#4b5054',
  brick: '#a5533b',
  // Trains
  railcar: '#d9552f',
  express: '#2f66a8',
  freight: '#7a5a3a',
} as const;

export type Colour = keyof typeof PALETTE;

/** A colour as the number that Phaser's graphics take. */
export const tint = (colour: Colour): number => Number.parseInt(PALETTE[colour].slice(1), 16);

export const FONT = {
  text: 'Barlow, sans-serif',
  plate: '"Barlow Semi Condensed", sans-serif',
  figures: '"IBM Plex Mono", monospace',
} as const;

export function publishPalette(root: HTMLElement): void {
  for (const [name, colour] of Object.entries(PALETTE)) {
    root.style.setProperty(`--${name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`, colour);
  }
  for (const [name, family] of Object.entries(FONT)) root.style.setProperty(`--font-${name}`, family);
}
