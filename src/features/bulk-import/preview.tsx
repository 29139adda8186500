import { createMemo, Show, type JSX } from 'solid-js';
import { formatNumber } from '../../i18n/format';
import { codeKey } from '../../pack/code';
import { planPhotoTree, type PhotoTree } from '../../pack/photo-tree';
import { listPatterns } from '../../store/patterns';
import { Button } from '../../ui/button';
import { SelectField } from '../../ui/fields';
import { Badge, Notice, Stat } from '../../ui/notice';
import { Card } from '../../ui/page';
import { createLive } from '../common/create-live';
import { GrowingList } from '../patterns/growing-list';
import { text as patternsText } from '../patterns/messages';
import type { Collection } from './collection';
import styles from './import.module.css';
import { text } from './messages';
import { SkippedList } from './skipped-list';
import { NAME_ENCODINGS } from './zip-names';

interface PreviewProps {
  collection: Collection;
  /** Replaces the collection, or without one goes back. */
  onCollection: (collection?: Collection) => void;
  onStart: (tree: PhotoTree) => void;
}

export function Preview(props: PreviewProps): JSX.Element {
  const tree = createMemo(() => planPhotoTree([...props.collection.files.keys()]));
  const knownKeys = createLive(async () => new Set((await listPatterns()).map(({ code }) => codeKey(code))));
  const isNew = ({ code }: { code: string }): boolean => knownKeys()?.has(codeKey(code)) === false;
  const photoCount = createMemo(() => tree().patterns.reduce((sum, { photos }) => sum + photos.length, 0));
  return (
    <>
      <Card title={props.collection.name} lead={text().previewLead}>
        <Show
          when={photoCount() > 0}
          fallback={
            <Notice tone="bad" title={text().nothing}>
              {text().nothingLead}
            </Notice>
          }
        >
          <div class={styles.figures}>
            <Stat label={text().patterns} value={formatNumber(tree().patterns.length)} />
            <Stat label={text().newPatterns} value={formatNumber(tree().patterns.filter(isNew).length)} />
            <Stat label={text().photos} value={formatNumber(photoCount())} />
          </div>
        </Show>
        <Show when={props.collection.names}>
          {(names) => (
            <SelectField
              label={text().encoding}
              hint={text().encodingHint}
              options={NAME_ENCODINGS.map((value) => ({ value, label: text().encodings[value] }))}
              value={names().encoding}
              onValue={(encoding) => props.onCollection(names().readAs(encoding))}
            />
          )}
        </Show>
        <GrowingList
          items={tree().patterns}
          keyOf={({ code }) => code}
          step={8}
          label={patternsText().patterns}
          class={styles.lines}
        >
          {(pattern) => (
            <div class="row">
              <strong class="grow">{pattern().code}</strong>
              <Show when={isNew(pattern())}>
                <Badge tone="good">{text().newPattern}</Badge>
              </Show>
              <span class="muted small">{patternsText().photoCount(pattern().photos.length)}</span>
            </div>
          )}
        </GrowingList>
        <div class={`row ${styles.actions}`}>
          <Button onClick={() => props.onCollection()}>{text().chooseOther}</Button>
          <Show when={photoCount() > 0}>
            <Button variant="primary" onClick={() => props.onStart(tree())}>
              {text().start(photoCount())}
            </Button>
          </Show>
        </div>
      </Card>
      <SkippedList title={text().willSkip} skipped={tree().skipped} />
    </>
  );
}
