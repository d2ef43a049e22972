/** Lineside boards: speeds and their warnings, whistle boards, stop marks and kilometre posts. */
import { SIDING_KMH, signOf, type Line, type Track } from '../../../shared/line';
import type { BookedTrain, Sheet } from '../../../shared/sheet';
import { say } from '../../../shared/texts';
import { tint } from '../../ui/palette';
import { limitChanges, warningDistanceM } from '../route';
import type { Card } from './card';
import type { Lens } from './lens';
import { SIGNS_GROW_EVERY_M, linesideSouthM } from './signals';
import { SIDING_SOUTH_M } from './track';

const WHISTLE_BEFORE_M = 300;
const POST_PITCH_M = 200;
const INK = tint('ink');
const CREAM = tint('cream');

export interface Board {
  atM: number;
  southM: number;
  draw: (card: Card) => void;
}

const post = (card: Card, heightM: number): void => card.rect(tint('steelDark'), 0, 0, 0.1, heightM);

const speedBoard = (kmh: number) => (card: Card) => {
  post(card, 2.4);
  card.disc(tint('lampRed'), 0, 2.8, 0.72);
  card.disc(CREAM, 0, 2.8, 0.57);
  card.text(INK, String(kmh), 0, 2.8, 0.72, 1);
};

const warningBoard = (kmh: number) => (card: Card) => {
  post(card, 2.4);
  card.shape(INK, [
    [-0.98, 3.5],
    [0.98, 3.5],
    [0, 1.8],
  ]);
  card.shape(tint('lampYellow'), [
    [-0.84, 3.42],
    [0.84, 3.42],
    [0, 1.96],
  ]);
  card.text(INK, String(kmh), 0, 3.02, 0.62, 0.9);
};

const plate = (text: string, widthM: number, ground: number, letters: number) => (card: Card) => {
  post(card, 2.2);
  card.rect(letters, 0, 2, widthM, 0.9);
  card.rect(ground, 0, 2.05, widthM - 0.1, 0.8);
  card.text(letters, text, 0, 2.45, 0.6, widthM - 0.25);
};

/** The boards that face one train. They never change, so they are set out once. */
export function boardsFor(sheet: Sheet, train: BookedTrain): Board[] {
  const { line } = sheet;
  const sign = signOf(train.heading);
  const right = (atM: number, draw: Board['draw']): Board => ({
    atM,
    southM: linesideSouthM(line, atM, sign, 3.9),
    draw,
  });
  const beside: Record<Track, number> = { main: -2.9, siding: SIDING_SOUTH_M + 2.9 };
  const stopMark = plate(say('driver.board.stop'), 1.5, tint('express'), CREAM);
  return [
    ...limitChanges(line, train.heading).flatMap((change) => [
      right(change.atM, speedBoard(change.kmh)),
      ...(change.kmh < change.fromKmh
        ? [right(change.atM - sign * warningDistanceM(sheet, change), warningBoard(change.kmh))]
        : []),
    ]),
    ...line.ends
      .filter((end) => end.side !== train.heading)
      .map((end) => ({ atM: end.pointsM, southM: 3.2, draw: sidingBoard(sign) })),
    ...line.crossings.map((crossing) =>
      right(crossing.atM - sign * WHISTLE_BEFORE_M, plate(say('driver.board.whistle'), 0.9, CREAM, INK)),
    ),
    ...train.calls
      .filter((call) => call.stops)
      .flatMap((call) =>
        (call.station === null ? [beside.main] : [beside.main, beside.siding]).map((southM) => ({
          atM: call.markM,
          southM,
          draw: stopMark,
        })),
      ),
  ];
}

/** An arrow under a speed board gives it to the diverging track alone. */
const sidingBoard = (sign: number) => (card: Card) => {
  speedBoard(SIDING_KMH)(card);
  card.rect(CREAM, 0, 1.5, 1, 0.5);
  card.bar(INK, 0.1, [-0.36 * sign, 1.75], [0.15 * sign, 1.75]);
  card.shape(INK, [
    [0.1 * sign, 1.57],
    [0.4 * sign, 1.75],
    [0.1 * sign, 1.93],
  ]);
};

export function standBoards(lens: Lens, line: Line, boards: readonly Board[]): void {
  for (const { atM, southM, draw } of boards) lens.standCard(atM, southM, draw, SIGNS_GROW_EVERY_M * 1.5);
  lens.every(POST_PITCH_M, 400, (atM) => {
    const onPlatform = line.stations.some((station) => atM >= station.westM && atM <= station.eastM);
    if (onPlatform || atM < line.westBufferM || atM > line.eastBufferM) return;
    lens.standCard(atM, -4.6, (card) => {
      card.rect(tint('steelDark'), 0, 0, 0.1, 1);
      card.rect(CREAM, 0, 0.9, 1, 0.58);
      card.text(INK, (atM / 1000).toFixed(1), 0, 1.19, 0.48, 0.9);
    });
  });
}
