import './ui/base.css';
import { render, type JSX } from 'preact';
import { Lobby } from './lobby/lobby';
import { useRoute } from './lobby/route';
import { Shell } from './shell/shell';
import { publishPalette } from './ui/palette';

function App(): JSX.Element {
  const route = useRoute();
  if (route.page !== 'room') return <Lobby route={route} />;
  return <Shell key={route.code} code={route.code} secret={route.secret} />;
}

publishPalette(document.documentElement);
render(<App />, document.body);
