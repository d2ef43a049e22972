import { notice, say } from '../../shared/texts';
import { classAddresses, localAddress } from '../http/addresses';
import { keyFile, loadInstructorKey } from '../http/instructor-key';
import { startServer, type RunningServer } from '../http/server';
import { BadInput } from './bad-input';

const codeOf = (error: unknown): string => (error as NodeJS.ErrnoException).code ?? String(error);

function instructorKey(dataDir: string): string {
  let key: string | null;
  try {
    key = loadInstructorKey(dataDir);
  } catch (error) {
    throw new BadInput(notice('serve.bad-data', { dir: dataDir, cause: codeOf(error) }));
  }
  if (key === null) throw new BadInput(notice('serve.bad-key', { file: keyFile(dataDir) }));
  return key;
}

async function listen(port: number, host: string, key: string): Promise<RunningServer> {
  try {
    return await startServer(port, host, key);
  } catch (error) {
    switch (codeOf(error)) {
      case 'EADDRINUSE':
        throw new BadInput(notice('serve.port-taken', { port }));
      case 'EACCES':
        throw new BadInput(notice('serve.port-forbidden', { port }));
      case 'EADDRNOTAVAIL':
      case 'EAFNOSUPPORT':
      case 'EAI_AGAIN':
      case 'EINVAL':
      case 'ENOTFOUND':
        throw new BadInput(notice('serve.bad-host', { host }));
      default:
        throw error;
    }
  }
}

/** Resolves once the server is listening. It then runs until the process is told to stop. */
export async function serve(options: { port: number; host: string; dataDir: string }): Promise<void> {
  const { host, dataDir } = options;
  // An unset shell variable gives this, and Node would take it for every interface.
  if (host === '') throw new BadInput(notice('serve.bad-host', { host }));
  const key = instructorKey(dataDir);
  const { port, stop } = await listen(options.port, host, key);

  // Rooms catch their own errors. One that slips past them, inside Colyseus, must still not end every class.
  process.on('uncaughtException', (error) => console.error('Uncaught error:', error));
  for (const signal of ['SIGINT', 'SIGTERM']) {
    process.once(signal, () => void stop().finally(() => process.exit(0)));
  }

  // The key is in the fragment, which a browser sends to no server or proxy.
  const lines = [
    say('serve.ready'),
    '',
    say('serve.instructor'),
    `  ${localAddress(host, port)}/#/instructor/${key}`,
    say('serve.class'),
    ...classAddresses(host, port).map((address) => `  ${address}/`),
  ];
  console.log(lines.join('\n'));
}
