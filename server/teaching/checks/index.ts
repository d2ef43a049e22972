/** The one set of checks for a lesson, wherever it comes from. A lesson that passes them runs. */
import { LESSON_FORMAT, lessonSchema } from '../../../shared/lesson';
import type { Lesson, WrittenLesson } from '../../../shared/lesson';
import { resolveNames } from '../../railway/faults/targets';
import { buildLine } from '../../railway/plan/line';
import type { Finding } from '../problems';
import { checkLine, checkNames, checkStations } from './line';
import { salvage } from './salvage';
import { explainIssues, isRecord } from './shape';
import { stockLesson } from './stock';
import type { StockReader } from './stock';
import { checkScript, checkTrains, namesIn } from './traffic';

function checkRailway(
  written: WrittenLesson,
  readStock: StockReader,
): { lesson: Lesson; findings: Finding[] } {
  const { lesson, findings } = stockLesson(written, readStock);
  const misplaced = checkStations(lesson);
  const line = buildLine(lesson.line, lesson.figures, []);
  findings.push(
    ...checkNames(lesson),
    ...(misplaced.length > 0 ? misplaced : checkLine(lesson, line)),
    ...checkTrains(lesson),
    ...checkScript(lesson, line),
  );
  return { lesson, findings };
}

export function checkLesson(
  data: unknown,
  readStock: StockReader,
): { lesson: Lesson } | { findings: Finding[] } {
  if (!isRecord(data) || Array.isArray(data)) return { findings: [{ path: [], kind: 'not-a-lesson' }] };
  // The rest of a file in another format cannot be judged by this one's rules.
  if (typeof data.format === 'number' && data.format !== LESSON_FORMAT) {
    return {
      findings: [{ path: ['format'], kind: 'format', params: { format: LESSON_FORMAT, value: data.format } }],
    };
  }

  const parsed = lessonSchema.safeParse(data);
  if (!parsed.success) {
    const misshapen = explainIssues(lessonSchema, data, parsed.error.issues).map((finding): Finding =>
      String(finding.path) === 'trains' && typeof data.trains === 'string'
        ? { path: finding.path, kind: 'timetable-file' }
        : finding,
    );
    const rest = salvage(data, misshapen);
    return {
      findings: [
        ...misshapen,
        ...(rest ? checkRailway(rest.lesson, readStock).findings.flatMap(rest.restore) : []),
      ],
    };
  }

  const { lesson, findings } = checkRailway(parsed.data, readStock);
  if (findings.length > 0) return { findings };
  const known = namesIn(lesson, buildLine(lesson.line, lesson.figures, []));
  return { lesson: { ...lesson, script: lesson.script.map((entry) => resolveNames(entry, known).entry) } };
}
