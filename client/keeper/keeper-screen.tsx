import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { at } from '../../shared/lists';
import { CROSSING_DEFECTS, type Symptom } from '../../shared/rules';
import { say, tell } from '../../shared/texts';
import { toKm, toSeconds } from '../../shared/units';
import type { KeeperView, SeenCrossing } from '../../shared/views';
import type { Briefing } from '../shell/seat-modules';
import { TELEPHONE_KEYS } from '../telephone/briefing';
import { OrderSlips } from '../telephone/order-slips';
import { Telephone } from '../telephone/telephone';
import { URGENCIES } from '../ui/advice';
import { AdviceBar, UrgencySign } from '../ui/advice-bar';
import { useKeys } from '../ui/keys';
import type { ScreenProps } from '../ui/screen';
import { Stage } from '../ui/stage';
import { advise, type CrossingAdvice } from './advise';
import { BookedTrains } from './booked-trains';
import { Controls } from './controls';
import { FarTrains } from './far-trains';
import { RelayCase } from './relay-case';
import { CrossingScene } from './scene/crossing-scene';
import { sightings } from './sightings';
import { keepWatch, type Watch } from './watch';
import './keeper-screen.css';

export const briefing: Briefing = {
  job: ['keeper.job.guard', 'keeper.job.meters', 'keeper.job.tail', 'phone.job', 'keeper.job.advice'],
  keys: [
    ['1 / 2 / 3', 'keeper.keys.crossing'],
    ['G', 'keeper.keys.gates'],
    ['F', 'keeper.keys.flag'],
    ['D', 'keeper.keys.danger'],
    ['C', 'keeper.keys.cut-out'],
    ['S', 'keeper.keys.stick'],
    ['T', 'keeper.keys.tow'],
    ['O', 'phone.keys.read-back'],
    ...TELEPHONE_KEYS,
  ],
};

const KEEPERS_SYMPTOMS: Symptom[] = [...CROSSING_DEFECTS, 'no-tail-lamp'];

interface Post {
  name: string;
  atM: number;
  advice: CrossingAdvice;
}

interface PostsProps {
  posts: Post[];
  chosen: number;
  choose: (post: number) => void;
}

function Tabs({ posts, chosen, choose }: PostsProps): JSX.Element {
  useKeys(
    Object.fromEntries(posts.map((_, post) => [String(post + 1), { press: () => choose(post) }])),
    true,
  );
  return (
    <div class="keeper-tabs" role="tablist" aria-label={say('keeper.crossings')}>
      {posts.map(({ name, atM, advice }, post) => (
        <button
          key={name}
          type="button"
          role="tab"
          class={advice.urgency}
          aria-selected={post === chosen}
          onClick={() => choose(post)}
        >
          <UrgencySign urgency={advice.urgency} />
          <span>
            <b>{name}</b>
            <small>
              {say('keeper.tab', { km: toKm(atM), state: say(`keeper.${advice.situation}.short`) })}
            </small>
          </span>
          <kbd aria-hidden="true">{post + 1}</kbd>
        </button>
      ))}
    </div>
  );
}

/** Calls the keeper to another crossing that needs more attention than this one. It never moves the picture unasked. */
function Call({ posts, chosen, choose }: PostsProps): JSX.Element {
  const rank = (post: Post): number => URGENCIES.indexOf(post.advice.urgency);
  const here = at(posts, chosen);
  const caller = posts
    .filter((post) => post !== here && rank(post) > 0 && rank(post) >= rank(here))
    .sort((a, b) => rank(b) - rank(a))[0];
  return (
    <div class="keeper-call" role="alert">
      {caller && (
        <button type="button" class={caller.advice.urgency} onClick={() => choose(posts.indexOf(caller))}>
          <UrgencySign urgency={caller.advice.urgency} />
          <span>
            <b>{say('keeper.call', { name: caller.name })}</b> {tell(caller.advice.what)}
          </span>
          <kbd>{posts.indexOf(caller) + 1}</kbd>
        </button>
      )}
    </div>
  );
}

const describePicture = (name: string, { lights, gate }: SeenCrossing): string =>
  say('keeper.picture', {
    name,
    lights: say(`keeper.picture.lights.${lights ? 'on' : 'off'}`),
    gates: say(`keeper.picture.gates.${gate === 0 ? 'up' : gate === 1 ? 'down' : 'moving'}`),
  });

export function KeeperScreen({ sheet, view, pace, send, readOnly }: ScreenProps<KeeperView>): JSX.Element {
  const [wanted, choose] = useState(0);
  const chosen = Math.min(wanted, view.crossings.length - 1);
  const seat = at(sheet.keepers, at(view.crossings, 0).crossing);
  const watches = useRef<Watch[]>([]);
  const posts = view.crossings.map((crossing, post): Post => {
    const site = at(sheet.line.crossings, crossing.crossing);
    const watch = keepWatch(watches.current[post], site, crossing, view);
    watches.current[post] = watch;
    return { ...site, advice: advise({ site, crossing, view, watch, seat }) };
  });
  const crossing = at(view.crossings, chosen);
  const { name, atM, advice } = at(posts, chosen);
  const likely = at(watches.current, chosen).owed[0] ?? null;

  return (
    <div class="keeper-screen">
      <Telephone
        {...{ sheet, view, send }}
        seat={readOnly ? null : seat}
        hints={() => ({ symptoms: KEEPERS_SYMPTOMS, likely, subject: { crossing: name } })}
        reportDue={likely !== null}
      />
      <Tabs posts={posts} chosen={chosen} choose={choose} />
      <div class="keeper-post" role="tabpanel" aria-label={name}>
        <div class="keeper-outside">
          <Stage
            scene={CrossingScene}
            props={{ sheet, crossing, tick: view.tick, pace }}
            label={describePicture(name, crossing)}
          />
          <FarTrains seen={sightings(crossing.trains, atM)} />
          <OrderSlips {...{ sheet, readOnly, send }} orders={view.orders} tick={view.tick} />
          <Call posts={posts} chosen={chosen} choose={choose} />
        </div>
        <AdviceBar advice={advice} />
        <RelayCase crossing={crossing} />
        <aside>
          <Controls name={name} crossing={crossing} disabled={readOnly} send={send} />
          <BookedTrains sheet={sheet} roadM={atM} nowS={toSeconds(view.tick)} />
        </aside>
      </div>
    </div>
  );
}
