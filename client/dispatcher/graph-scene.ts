/** The train graph: the plan in dashes, and over it in ink what the lamps have shown. */
import { at } from '../../shared/lists';
import type { BookedTrain, Sheet } from '../../shared/sheet';
import type { DescribedTrain } from '../../shared/views';
import { Layer, type Pen } from '../diagram/layer';
import { spread } from '../diagram/spread';
import { disc, faded, letter, rule, stroke, type Path } from '../diagram/strokes';
import { PALETTE } from '../ui/palette';
import { StageScene } from '../ui/stage';
import { formatMinute } from './next-move';

export interface GraphPicture {
  sheet: Sheet;
  trains: DescribedTrain[];
  nowS: number;
}

const MARGIN_PX = { left: 62, right: 8, top: 16, bottom: 24 };
const LONGEST_SPAN_S = 50 * 60;
const GRID_S = 5 * 60;
/** From a station's middle to its end reader. */
const LEAVING_S = 30;
/** A planned train's number gives way to those of the running trains. */
const NUMBER_PX = 56;

interface Axes {
  fromS: number;
  toS: number;
  xPx: (timeS: number) => number;
  yPx: (atM: number) => number;
  widthPx: number;
  heightPx: number;
}

export class GraphScene extends StageScene<GraphPicture> {
  private layers: { paper: Layer; ink: Layer } | null = null;

  protected lay(): void {
    this.layers = { paper: new Layer(this, 'paper'), ink: new Layer(this, 'ink') };
  }

  override update(): void {
    const { sheet, trains, nowS } = this.props;
    const axes = axesFor(sheet, nowS, this.scale.width, this.scale.height);
    this.layers?.paper.show(0, [sheet, axes.fromS], (pen) => paintPaper(pen, sheet, axes));
    this.layers?.ink.show(0, [trains, axes.fromS, Math.round(axes.xPx(nowS))], (pen) =>
      paintInk(pen, this.props, axes),
    );
  }
}

/** The paper winds on a ruling at a time, so that the present stays near its middle. */
function axesFor({ line, durationS }: Sheet, nowS: number, widthPx: number, heightPx: number): Axes {
  const spanS = Math.min(durationS, LONGEST_SPAN_S);
  const lastS = Math.max(durationS, nowS) - spanS;
  const fromS = Math.max(0, Math.min(lastS, Math.floor((nowS - spanS / 3) / GRID_S) * GRID_S));
  const westM = at(line.stations, 0).middleM;
  const eastM = at(line.stations, line.stations.length - 1).middleM;
  const { left, right, top, bottom } = MARGIN_PX;
  return {
    fromS,
    toS: fromS + spanS,
    xPx: (timeS) => left + ((timeS - fromS) / spanS) * (widthPx - left - right),
    yPx: (atM) => top + ((atM - westM) / (eastM - westM)) * (heightPx - top - bottom),
    widthPx,
    heightPx,
  };
}

function keepToPlot(pen: Pen, { widthPx, heightPx }: Axes): void {
  pen.beginPath();
  pen.rect(MARGIN_PX.left, 0, widthPx - MARGIN_PX.left, heightPx);
  pen.clip();
}

const crisp = (px: number): number => Math.round(px) + 0.5;

function paintPaper(pen: Pen, sheet: Sheet, axes: Axes): void {
  const { fromS, toS, xPx, yPx, widthPx, heightPx } = axes;
  pen.fillStyle = PALETTE.paper;
  pen.fillRect(0, 0, widthPx, heightPx);

  const labelEvery = xPx(GRID_S) - xPx(0) > 40 ? GRID_S : 2 * GRID_S;
  const firstS = Math.ceil((sheet.startClockS + fromS) / GRID_S) * GRID_S - sheet.startClockS;
  for (let timeS = firstS; timeS <= toS; timeS += GRID_S) {
    const x = crisp(xPx(timeS));
    rule(pen, [x, MARGIN_PX.top], [x, heightPx - MARGIN_PX.bottom + 4], faded('brassDark', 0.3), 1);
    if ((sheet.startClockS + timeS) % labelEvery !== 0) continue;
    const place = { xPx: Math.min(x, widthPx - 18), yPx: heightPx - 9 };
    letter(pen, formatMinute(sheet, timeS), place, { ink: PALETTE.ink });
  }
  let namedPx = -Infinity;
  for (const { name, middleM } of sheet.line.stations) {
    const y = crisp(yPx(middleM));
    rule(pen, [MARGIN_PX.left - 3, y], [xPx(toS), y], faded('brassDark', 0.6), 1);
    if (y - namedPx < 11) continue;
    namedPx = y;
    const roomPx = MARGIN_PX.left - 10;
    letter(pen, name, { xPx: MARGIN_PX.left - 6, yPx: y }, { ink: PALETTE.ink, align: 'right', roomPx });
  }

  keepToPlot(pen, axes);
  const shown = sheet.trains.filter(
    ({ departS, calls }) => departS <= toS && at(calls, calls.length - 1).arriveS >= fromS,
  );
  for (const booked of shown)
    stroke(pen, planOf(sheet, booked, axes), faded(booked.stock.name, 0.8), 1.2, [4, 3]);
}

function planOf({ line }: Sheet, booked: BookedTrain, { xPx, yPx }: Axes): Path {
  return booked.calls.flatMap((call): Path => {
    const y = yPx(call.station === null ? call.markM : at(line.stations, call.station).middleM);
    return [
      [xPx(call.arriveS), y],
      [xPx(call.departS), y],
    ];
  });
}

/** The trace marks only where each berth was entered. A train left its station shortly before the next mark. */
function traceOf({ line }: Sheet, { trace }: DescribedTrain, { xPx, yPx }: Axes): Path {
  return trace.flatMap(([timeS, atM], index): Path => {
    const mark = [xPx(timeS), yPx(atM)] as const;
    const leftS = (trace[index + 1]?.[0] ?? timeS) - LEAVING_S;
    const stood = leftS > timeS && line.stations.some(({ middleM }) => middleM === atM);
    return stood ? [mark, [xPx(leftS), mark[1]]] : [mark];
  });
}

function paintInk(pen: Pen, { sheet, trains, nowS }: GraphPicture, axes: Axes): void {
  const { xPx, yPx, heightPx } = axes;
  keepToPlot(pen, axes);
  const nowPx = crisp(xPx(nowS));
  rule(pen, [nowPx, 4], [nowPx, heightPx - MARGIN_PX.bottom + 4], PALETTE.enamel, 1);
  const lettering = { align: 'left', roomPx: 50, rim: PALETTE.paper } as const;

  const pens: { train: string; ink: string; yPx: number }[] = [];
  trains.forEach((described, index) => {
    const { train, status, berth } = described;
    const { stock, departS, from } = at(sheet.trains, index);
    if (status === 'waiting' && xPx(departS) > nowPx + NUMBER_PX) {
      const place = { xPx: xPx(departS), yPx: yPx(at(sheet.line.stations, from).middleM) };
      letter(pen, train, place, { ...lettering, ink: PALETTE.steelDark, sizePx: 11, align: 'right' });
    }
    const ink = PALETTE[stock.name];
    const path = traceOf(sheet, described, axes);
    const last = path.at(-1);
    if (!last) return;
    stroke(pen, path, ink, 2.5);
    if (status !== 'running') return;
    // In a station the train is known to be there still; in a section, only to be somewhere beyond its last mark.
    const standing = berth !== null && 'station' in berth;
    stroke(pen, [last, [nowPx, last[1]]], ink, standing ? 2.5 : 1, standing ? [] : [1, 2]);
    disc(pen, { xPx: nowPx, yPx: last[1] }, 3.5, ink);
    pens.push({ train, ink, yPx: last[1] });
  });

  pens.sort((a, b) => a.yPx - b.yPx);
  const labelsPx = spread(
    pens.map((each) => each.yPx),
    12,
    heightPx - MARGIN_PX.bottom + 8,
  );
  pens.forEach((each, index) => {
    const place = { xPx: nowPx + 12, yPx: at(labelsPx, index) };
    rule(pen, [nowPx, each.yPx], [place.xPx - 1, place.yPx], each.ink, 1);
    letter(pen, each.train, place, { ...lettering, ink: PALETTE.ink });
  });
}
