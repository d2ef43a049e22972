/** Gives each train of a lesson its stock: one of ours by name, or a railtoolkit file. */
import type { Lesson, WrittenLesson } from '../../../shared/lesson';
import { nameKey } from '../../../shared/lists';
import { STOCK, STOCK_NAMES } from '../../../shared/stock';
import type { Stock } from '../../../shared/stock';
import { nearest } from '../problems';
import type { Finding } from '../problems';

/** Null if the file cannot be used. Its own problems are for the reader to report. */
export type StockReader = (file: string) => Stock | null;

const STOCK_FILE = /\.(ya?ml|json)$/i;

export function stockLesson(
  written: WrittenLesson,
  readStock: StockReader,
): { lesson: Lesson; findings: Finding[] } {
  const findings: Finding[] = [];
  const trains = written.trains.map((train, index) => {
    const name = train.stock;
    const isFile = STOCK_FILE.test(name);
    const ours = STOCK_NAMES.find((known) => known === nameKey(name));
    const stock = isFile ? readStock(name) : ours && STOCK[ours];
    const params = { name, nearest: nearest(name, STOCK_NAMES), known: STOCK_NAMES.join(', ') };
    if (!stock)
      findings.push({
        path: ['trains', index, 'stock'],
        kind: isFile ? 'stock-file' : 'unknown-stock',
        params,
      });
    // The least demanding stock stands in, so that the rest of the train can still be checked.
    return { ...train, stock: stock ?? STOCK.railcar, cab: train.cab ?? written.systems.cab };
  });
  return { lesson: { ...written, trains }, findings };
}
