/** The line from above: what stands still. */
import { endOf, type Line } from '../../shared/line';
import { say } from '../../shared/texts';
import { roomForName, signalPost } from '../diagram/engraving';
import type { InView, Pen } from '../diagram/layer';
import { formatKm } from '../diagram/readings';
import { TRACK_Y_PX, type Scale } from '../diagram/scale';
import { box, disc, faded, letter, rule, shape, stroke, type Path } from '../diagram/strokes';
import { PALETTE } from '../ui/palette';
import { scatter } from '../ui/scatter';

export const LANDSCAPE_HEIGHT_PX = 166;
export const NAME_BOARD = { yPx: 42, widthPx: 62 };
const { main: MAIN_PX, siding: SIDING_PX } = TRACK_Y_PX;
const PLOT_PX = 70;

export function paintLandscape(pen: Pen, inView: InView, line: Line, scale: Scale): void {
  pen.fillStyle = PALETTE.grass;
  pen.fillRect(0, 0, scale.widthPx, LANDSCAPE_HEIGHT_PX);
  paintCountry(pen, inView, line, scale);

  line.crossings.forEach(({ atM }) => {
    const xPx = Math.round(scale.xPx(atM));
    if (!inView(xPx)) return;
    rule(pen, [xPx, 0], [xPx, LANDSCAPE_HEIGHT_PX], PALETTE.road, 12);
    stroke(
      pen,
      [
        [xPx, 0],
        [xPx, LANDSCAPE_HEIGHT_PX],
      ],
      faded('cream', 0.7),
      1,
      [5, 7],
    );
  });
  paintTracks(pen, inView, line, scale);

  line.crossings.forEach(({ name, atM }, index) => {
    if (inView(scale.xPx(atM))) signpost(pen, scale.xPx(atM), name, atM, roomForName(line, scale, index));
  });
  for (const { name, atM } of line.halts) {
    const xPx = scale.xPx(atM);
    if (!inView(xPx)) continue;
    box(pen, { xPx, yPx: MAIN_PX - 12 }, 22, 6, PALETTE.paper, 1);
    letter(pen, name, { xPx, yPx: NAME_BOARD.yPx }, { ink: PALETTE.night, roomPx: 70 });
  }
  for (const { name, middleM, westM, eastM } of line.stations) {
    if (inView(scale.xPx(westM), scale.xPx(eastM))) {
      paintStation(pen, name, middleM, scale.xPx(westM), scale.xPx(eastM));
    }
  }
  for (const signal of line.signals) {
    const xPx = scale.xPx(signal.atM);
    if (!inView(xPx)) continue;
    signalPost(pen, scale, signal, PALETTE.ink);
    if (signal.kind === 'block' && signal.heading === 'east') kmPost(pen, xPx, MAIN_PX + 35, signal.atM);
  }
}

const luck = (plot: number, draw: number): number => scatter(0, plot, draw);

function paintCountry(pen: Pen, inView: InView, line: Line, scale: Scale): void {
  const builtPx = [
    ...line.crossings.map(({ atM }) => atM),
    ...line.stations.map(({ middleM }) => middleM),
  ].map(scale.xPx);
  const plots = [...Array(Math.ceil(scale.widthPx / PLOT_PX) + 1).keys()].filter((plot) =>
    inView(plot * PLOT_PX),
  );
  for (const plot of plots) {
    const westPx = plot * PLOT_PX;
    pen.fillStyle = faded('field', luck(plot, 1) * 0.6);
    pen.fillRect(westPx, 0, PLOT_PX, MAIN_PX);
    pen.fillStyle = faded('field', luck(plot, 2) * 0.6);
    pen.fillRect(westPx - PLOT_PX / 3, MAIN_PX, PLOT_PX, LANDSCAPE_HEIGHT_PX);
  }
  for (const plot of plots) {
    const westPx = plot * PLOT_PX;
    for (const [draw, yPx] of [
      [3, 8],
      [5, 140],
    ] as const) {
      const tree = { xPx: westPx + luck(plot, draw) * PLOT_PX, yPx: yPx + luck(plot, draw + 1) * 20 };
      if (builtPx.some((xPx) => Math.abs(xPx - tree.xPx) < 46)) continue;
      disc(pen, { xPx: tree.xPx + 2, yPx: tree.yPx + 2 }, 7, faded('night', 0.18));
      disc(pen, tree, 7, PALETTE.tree);
      disc(pen, { xPx: tree.xPx - 2, yPx: tree.yPx - 2 }, 3.5, faded('grass', 0.45));
    }
  }
}

function paintTracks(pen: Pen, inView: InView, line: Line, scale: Scale): void {
  const buffersPx = [scale.xPx(line.westBufferM), scale.xPx(line.eastBufferM)];
  const loops = line.stations.flatMap((_, station): Path[] => {
    const west = endOf(line, station, 'west');
    const east = endOf(line, station, 'east');
    if (!inView(scale.xPx(west.pointsM), scale.xPx(east.pointsM))) return [];
    return [
      [
        [scale.xPx(west.pointsM), MAIN_PX],
        [scale.xPx(west.startM), SIDING_PX],
        [scale.xPx(east.startM), SIDING_PX],
        [scale.xPx(east.pointsM), MAIN_PX],
      ],
    ];
  });
  const paths = [...loops, buffersPx.map((xPx) => [xPx, MAIN_PX] as const)];
  for (const path of paths) stroke(pen, path, PALETTE.ballast, 14);
  for (const path of paths) stroke(pen, path, faded('sleeper', 0.5), 10, [2, 3]);
  // A steel band with ballast along its middle leaves two rails.
  for (const path of paths) {
    stroke(pen, path, PALETTE.steel, 6);
    stroke(pen, path, PALETTE.ballast, 4);
    stroke(pen, path, faded('sleeper', 0.5), 4, [2, 3]);
  }
  for (const xPx of buffersPx) box(pen, { xPx, yPx: MAIN_PX }, 5, 16, PALETTE.brick, 1);
}

function paintStation(pen: Pen, name: string, middleM: number, westPx: number, eastPx: number): void {
  const xPx = (westPx + eastPx) / 2;
  const platform = { xPx, yPx: (MAIN_PX + SIDING_PX) / 2 };
  box(pen, platform, eastPx - westPx - 46, 22, PALETTE.paper, 3);
  letter(pen, say('instructor.km', { km: formatKm(middleM) }), platform, { ink: PALETTE.ink });

  const { yPx, widthPx } = NAME_BOARD;
  const roof: Path = [
    [xPx - widthPx / 2 - 4, yPx - 7],
    [xPx - widthPx / 2 + 6, yPx - 15],
    [xPx + widthPx / 2 - 6, yPx - 15],
    [xPx + widthPx / 2 + 4, yPx - 7],
  ];
  box(pen, { xPx, yPx: yPx + 3 }, widthPx, 20, PALETTE.brick, 1);
  shape(pen, roof, PALETTE.road);
  letter(pen, name, { xPx, yPx: yPx + 4 }, { ink: PALETTE.lampWhite, sizePx: 14, roomPx: widthPx - 4 });
}

function kmPost(pen: Pen, xPx: number, yPx: number, atM: number): void {
  box(pen, { xPx, yPx }, 30, 14, PALETTE.cream);
  letter(pen, formatKm(atM), { xPx, yPx: yPx + 1 }, { ink: PALETTE.ink, sizePx: 11 });
}

function signpost(pen: Pen, xPx: number, name: string, atM: number, roomPx: number): void {
  letter(pen, name, { xPx, yPx: SIDING_PX + 6 }, { ink: PALETTE.cream, roomPx, rim: PALETTE.ink });
  kmPost(pen, xPx, SIDING_PX + 22, atM);
}
