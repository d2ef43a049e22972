/** Everything served over HTTP: the health check, the API, the built client, and refusals in one shape. */
import path from 'node:path';
import express, { type ErrorRequestHandler, type Express } from 'express';
import type { RefusalBody } from '../../shared/protocol';
import type { TextKey } from '../../shared/texts';
import { MAX_MESSAGE_BYTES } from '../rooms/frames';
import { Refusal } from '../rooms/refusal';
import { apiRoutes, type ApiOptions } from './api';

/** `dist/client`, beside `dist/server`. */
const CLIENT_DIR = path.join(__dirname, '../../client');

/** Any other refusal is 400. */
const STATUS: Partial<Record<TextKey, number>> = {
  'class.wrong-key': 401,
  'class.not-a-member': 401,
  'class.unknown': 404,
  'class.unknown-lesson': 404,
  'http.not-found': 404,
  'class.full': 409,
  'class.name-taken': 409,
  'room.seat-taken': 409,
  'room.oversized': 413,
  'room.error': 500,
  'class.too-many': 503,
  'class.too-many-practising': 503,
  'class.changing-room': 503,
};

function asRefusal(error: unknown): Refusal {
  if (error instanceof Refusal) return error;
  // Express and its body parser put a status on the errors that are the sender's doing.
  const status = typeof error === 'object' && error && 'status' in error ? Number(error.status) : 500;
  if (status === 413) return new Refusal('room.oversized', { bytes: MAX_MESSAGE_BYTES });
  if (status < 500) return new Refusal('room.malformed');
  console.error('Error in a request:', error);
  return new Refusal('room.error');
}

const refuse: ErrorRequestHandler = (error: unknown, _request, response, next) => {
  if (response.headersSent) {
    next(error);
    return;
  }
  const { notice, message } = asRefusal(error);
  const body: RefusalBody = { refusal: notice, message };
  response.status(STATUS[notice.key] ?? 400).json(body);
};

export function createApp(options: ApiOptions): Express {
  const app = express();
  app.disable('x-powered-by');
  app.get('/healthz', (_request, response) => {
    response.json({ status: 'ok' });
  });
  app.use('/api', apiRoutes(options));
  // The bundler puts a hash of the content in each of these names.
  app.use('/assets', express.static(path.join(CLIENT_DIR, 'assets'), { immutable: true, maxAge: '1y' }));
  app.use(express.static(CLIENT_DIR));
  app.use(() => {
    throw new Refusal('http.not-found');
  });
  app.use(refuse);
  return app;
}
