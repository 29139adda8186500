import Gauge from 'lucide-solid/icons/gauge';
import { createSignal, Show, type JSX } from 'solid-js';
import { engine } from '../../../engine/bridge';
import type { Measurement } from '../../../engine/types';
import { formatMilliseconds } from '../../../i18n/format';
import { Button } from '../../../ui/button';
import { Card } from '../../../ui/page';
import { Facts, type Fact } from '../../../ui/table';
import { createAction } from '../../common/create-action';
import { text } from './page-messages';

function rowsOf({ frame, scan, teaching, gpu }: Measurement): Fact[] {
  const rows: [string, number | undefined][] = [
    [text().frame, frame],
    [text().scan, scan],
    [text().teaching, teaching],
    [text().onProcessor, gpu?.figures?.wasm],
    [text().onGraphics, gpu?.figures?.webgpu],
  ];
  return rows.flatMap(([label, time]): Fact[] =>
    time === undefined ? [] : [[label, formatMilliseconds(time)]],
  );
}

export function MeasureCard(): JSX.Element {
  const [result, setResult] = createSignal<Measurement>();
  const measure = createAction(async () => setResult(await engine.measure()));
  return (
    <Card title={text().speed} lead={text().speedLead}>
      <Button icon={Gauge} busy={measure.pending()} onClick={() => void measure.run()}>
        {text().measure}
      </Button>
      <Show when={!measure.pending() && result()}>
        {(current) => (
          <div class="stack" role="status">
            <Facts rows={rowsOf(current())} />
            <p class="muted small">{text().gpu[current().gpu?.outcome ?? 'absent']}</p>
          </div>
        )}
      </Show>
    </Card>
  );
}
