import type { JSX } from 'preact';
import { say } from '../../shared/texts';
import { Stage } from '../ui/stage';
import { GraphScene, type GraphPicture } from './graph-scene';

export function TrainGraph(picture: GraphPicture): JSX.Element {
  return (
    <section class="panel train-graph" aria-label={say('dispatcher.graph')}>
      <header>
        <h2 class="plate">{say('dispatcher.graph')}</h2>
        <span class="muted train-graph-key plan">{say('dispatcher.graph.plan')}</span>
        <span class="muted train-graph-key">{say('dispatcher.graph.indicated')}</span>
      </header>
      <Stage scene={GraphScene} props={picture} label={say('dispatcher.graph.picture')} />
    </section>
  );
}
