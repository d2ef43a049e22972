#!/usr/bin/env node
import { Command, CommanderError, InvalidArgumentError } from 'commander';
import { say } from '../../shared/texts';
import type { TextKey } from '../../shared/texts';
import { BadInput } from './bad-input';
import { check } from './check';
import { run } from './run';
import { runtime } from './runtime';

const BAD_INPUT = 2;
const LESSON = 'a lesson file, or the name of a built-in lesson';

function wholeNumber(most: number, complaint: TextKey): (text: string) => number {
  return (text) => {
    if (!/^\d+$/.test(text) || Number(text) > most) throw new InvalidArgumentError(say(complaint));
    return Number(text);
  };
}

const program = new Command('lineside')
  .description(
    'A railway operations trainer. It teaches principles and is not certified for operating a railway.',
  )
  .exitOverride();

program
  .command('serve')
  .description('run the classroom server')
  .option('--port <N>', 'the port to listen on', wholeNumber(65_535, 'cli.port'), 2567)
  .option('--host <H>', 'the address to listen on', '0.0.0.0')
  .option('--data <DIR>', 'where the server keeps its data', './lineside-data')
  .action(async ({ port, host, data }: { port: number; host: string; data: string }) => {
    // Loaded only here, so that the other commands start without Colyseus.
    const { serve } = await import('./serve.js');
    await serve({ port, host, dataDir: data });
  });

program
  .command('run')
  .description('play a lesson with the automatic crew')
  .argument('<LESSON>', LESSON)
  .option(
    '--seed <N>',
    "use this seed instead of the lesson's",
    wholeNumber(Number.MAX_SAFE_INTEGER, 'cli.seed'),
  )
  .option('--json', 'print the event log, one JSON object per line')
  .action(run);

program
  .command('check')
  .description('list every problem in a lesson')
  .argument('<LESSON>', LESSON)
  .action(check);

program
  .command('runtime')
  .description("the shortest running time of a train over a path, by the game's own physics")
  .requiredOption('--train <FILE>', 'a railtoolkit rolling-stock file')
  .requiredOption('--path <FILE>', 'a railtoolkit running-path file')
  .option('--json', 'print {"seconds": N}')
  .action(runtime);

// A reader such as `head` may close the pipe early, and that is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
  process.exit(0);
});

program.parseAsync().catch((error: unknown) => {
  if (error instanceof BadInput) console.error(error.message);
  else if (!(error instanceof CommanderError)) throw error;
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : BAD_INPUT;
});
