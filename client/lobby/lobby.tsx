import type { JSX } from 'preact';
import { say } from '../../shared/texts';
import { InstructorForm, LinkNeeded } from './instructor-form';
import { JoinForm } from './join-form';
import { Landscape } from './landscape';
import { PracticeForm } from './practice-form';
import { PAGES, type LobbyRoute } from './route';
import './lobby.css';

const TABS = ['join', 'practice', 'instructor'] as const;

function Page({ route }: { route: LobbyRoute }): JSX.Element {
  if (route.page === 'join') return <JoinForm key={route.code} linkedCode={route.code} />;
  if (route.page === 'practice') return <PracticeForm />;
  return route.key ? <InstructorForm secret={route.key} /> : <LinkNeeded />;
}

export function Lobby({ route }: { route: LobbyRoute }): JSX.Element {
  return (
    <div class="lobby">
      <Landscape />
      <header class="lobby-title">
        <h1>{say('lobby.name')}</h1>
        <p class="lobby-tagline">{say('lobby.tagline')}</p>
        <p>{say('lobby.pitch')}</p>
      </header>
      <main class="lobby-office">
        <nav aria-label={say('lobby.ways-in')}>
          {TABS.map((tab) => (
            <a key={tab} href={PAGES[tab]} aria-current={tab === route.page ? 'page' : undefined}>
              {say(`lobby.${tab}.tab`)}
            </a>
          ))}
        </nav>
        <div class="lobby-page">
          <Page route={route} />
        </div>
      </main>
      <footer class="lobby-small-print">{say('lobby.not-certified')}</footer>
    </div>
  );
}
