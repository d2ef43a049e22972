import type { JSX } from 'preact';
import { say } from '../../shared/texts';
import { Stage } from '../ui/stage';
import { GraphScene, type GraphPicture } from './graph-scene';

export function TrainGraph(picture: GraphPicture): JSX.Element {
  return (
    <div class="train-graph">
      <Stage scene={GraphScene} props={picture} label={say('dispatcher.graph.picture')} />
      <p class="train-graph-keys muted">
        <span class="train-graph-key plan">{say('dispatcher.graph.plan')}</span>
        <span class="train-graph-key">{say('dispatcher.graph.indicated')}</span>
      </p>
    </div>
  );
}
