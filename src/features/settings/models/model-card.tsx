import Check from 'lucide-solid/icons/check';
import Hourglass from 'lucide-solid/icons/hourglass';
import { Match, Show, Switch, type JSX } from 'solid-js';
import { removeModel, type InstalledModel } from '../../../engine/models';
import type { ReEmbedding } from '../../../engine/types';
import { Button } from '../../../ui/button';
import { Badge } from '../../../ui/notice';
import { Card } from '../../../ui/page';
import { ProgressBar } from '../../../ui/progress';
import { Facts } from '../../../ui/table';
import { ConfirmButton } from '../../common/controls';
import { engineStatus } from '../device-health/engine-status';
import { text } from './messages';

export function ModelCard(props: { model: InstalledModel; onUse: () => void }): JSX.Element {
  const work = (): ReEmbedding | null => {
    const { reEmbedding } = engineStatus();
    return reEmbedding?.modelId === props.model.id && !props.model.answering ? reEmbedding : null;
  };
  const useLabel = (): string => {
    if (props.model.answering) return text().keep;
    return props.model.origin === 'built-in' ? text().backToOurs : text().use;
  };
  return (
    <Card
      title={props.model.manifest.name}
      lead={text().origin[props.model.origin]}
      actions={
        <Switch>
          <Match when={props.model.answering}>
            <Badge tone="good" icon={Check}>
              {text().inUse}
            </Badge>
          </Match>
          <Match when={props.model.wanted}>
            <Badge tone="warn" icon={Hourglass}>
              {text().next}
            </Badge>
          </Match>
        </Switch>
      }
    >
      <Facts
        rows={[
          [text().input, text().picture(props.model.manifest.input)],
          [text().output, text().numbers(props.model.manifest.output.dimensions)],
          [text().identity, props.model.id],
        ]}
      />
      <Show when={work()}>{(current) => <ProgressBar label={text().reEmbedding} {...current()} />}</Show>
      <Show when={!props.model.wanted && props.model.origin !== 'earlier'}>
        <div class="row">
          <Button onClick={() => props.onUse()}>{useLabel()}</Button>
          <Show when={props.model.origin === 'own' && !props.model.answering}>
            <ConfirmButton
              variant="quiet"
              danger
              question={text().removeTitle(props.model.manifest.name)}
              warning={text().removeNote}
              run={() => removeModel(props.model.id)}
            >
              {text().remove}
            </ConfirmButton>
          </Show>
        </div>
      </Show>
    </Card>
  );
}
