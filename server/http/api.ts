/** The routes under `/api`. They are the only way to a room. */
import express, { type Request, type Router } from 'express';
import type { z } from 'zod';
import { joinClassSchema, openClassSchema, openPracticeSchema } from '../../shared/controls';
import type { Ticket } from '../../shared/protocol';
import { lessonCards } from '../rooms/catalogue';
import type { Classes } from '../rooms/classes';
import { MAX_MESSAGE_BYTES } from '../rooms/frames';
import { Refusal } from '../rooms/refusal';
import { sameSecret } from '../rooms/secrets';

export interface ApiOptions {
  classes: Classes;
  instructorKey: string;
  addresses: () => string[];
}

const bearerOf = (request: Request): string =>
  /^Bearer (\S+)$/i.exec(request.get('authorization') ?? '')?.[1] ?? '';

function bodyOf<Body>(request: Request, schema: z.ZodType<Body>): Body {
  const parsed = schema.safeParse(request.body);
  if (!parsed.success) throw new Refusal('room.malformed');
  return parsed.data;
}

export function apiRoutes({ classes, instructorKey, addresses }: ApiOptions): Router {
  const lessons = lessonCards();
  const isInstructor = (request: Request): boolean => sameSecret(bearerOf(request), instructorKey);
  const needInstructor = (request: Request): void => {
    if (!isInstructor(request)) throw new Refusal('class.wrong-key');
  };

  const api = express.Router();
  api.use(express.json({ limit: MAX_MESSAGE_BYTES }), (_request, response, next) => {
    response.set('Cache-Control', 'no-store');
    next();
  });

  api.get('/lessons', (_request, response) => {
    response.json(lessons);
  });

  api.get('/classes', (request, response) => {
    needInstructor(request);
    response.json(classes.list('class').map((group) => group.card()));
  });

  api.post('/classes', (request, response) => {
    needInstructor(request);
    response.status(201).json(classes.openClass(bodyOf(request, openClassSchema).lesson).card());
  });

  api.get('/classes/:code', (request, response) => {
    response.json(classes.findClass(request.params.code).card());
  });

  api.post('/classes/:code/members', (request, response) => {
    const { name, seat } = bodyOf(request, joinClassSchema);
    response.status(201).json(classes.enrol(request.params.code, name, seat));
  });

  api.post('/practice', (request, response) => {
    const { lesson, seat } = bodyOf(request, openPracticeSchema);
    response.status(201).json(classes.openPractice(lesson, seat));
  });

  api.post('/classes/:code/tickets', async (request, response) => {
    const group = classes.find(request.params.code);
    const member =
      group.kind === 'class' && isInstructor(request) ? null : group.memberWithToken(bearerOf(request));
    const ticket: Ticket = { ...(await classes.admit(group, member)), addresses: member ? [] : addresses() };
    response.status(201).json(ticket);
  });

  return api;
}
