import { useNavigate, useParams, useSearchParams } from '@solidjs/router';
import Camera from 'lucide-solid/icons/camera';
import SearchX from 'lucide-solid/icons/search-x';
import { createEffect, Show, type JSX } from 'solid-js';
import type { PatternCatalogue } from '../../../pack/catalogue/colours';
import { readCatalogue } from '../../../store/catalogue/colours';
import { getPattern, type PatternSummary } from '../../../store/library/patterns';
import { Button } from '../../../ui/button';
import { ForId } from '../../../ui/keyed';
import { Badge, EmptyState } from '../../../ui/notice';
import { Page } from '../../../ui/page';
import { Loading } from '../../../ui/progress';
import { createLive } from '../../common/create-live';
import { useIsUnder } from '../../common/route';
import { LabelButton } from '../../printing/label';
import { patternAddress } from '../addresses';
import { text as patternsText } from '../messages';
import { ReadinessNotice } from '../readiness/readiness-notice';
import { WaitingPatterns } from '../sheets/waiting-patterns';
import { text as teachingText } from '../teaching/messages';
import { TeachingPanel } from '../teaching/teaching-panel';
import { AddColourButton } from './colour-form';
import { ColoursCard } from './colours-card';
import { EditFieldsButton, FieldsCard } from './fields-card';
import { text } from './messages';
import { PatternActions } from './pattern-actions';
import { ReferenceGallery } from './reference-gallery';
import { SwatchQuestion } from './swatch-question';

function Pattern(props: { pattern: PatternSummary; library: string }): JSX.Element {
  const [parameters, setParameters] = useSearchParams<{ teach: string }>();
  const editable = props.library !== '/catalogue';
  const stored = createLive(() => props.pattern.id, readCatalogue);
  const catalogue = (): PatternCatalogue => stored() ?? { fields: [], colours: [] };
  const editFields = (): JSX.Element => (
    <EditFieldsButton patternId={props.pattern.id} fields={catalogue().fields} />
  );
  const isTeaching = (): boolean => editable && Boolean(parameters.teach);
  const toggle = (): void => setParameters({ teach: isTeaching() ? null : 1 }, { replace: true });
  const teach = (): JSX.Element => (
    <Button variant="primary" icon={isTeaching() ? undefined : Camera} onClick={toggle}>
      {isTeaching() ? teachingText().done : teachingText().addPhotos}
    </Button>
  );
  return (
    <Page
      title={props.pattern.code}
      lead={props.pattern.name}
      back={props.library}
      actions={editable && teach()}
    >
      <Show when={!isTeaching()}>
        <ReadinessNotice patternId={props.pattern.id} library={props.library} editable={editable} />
        <Show when={props.pattern.demo}>
          <p class="row muted small">
            <Badge>{patternsText().generated}</Badge>
            {text().generatedLead}
          </p>
        </Show>
        <Show when={props.pattern.notes}>
          <p style={{ 'white-space': 'pre-line' }}>{props.pattern.notes}</p>
        </Show>
        <FieldsCard fields={catalogue().fields} actions={editable && editFields()} />
        <ColoursCard pattern={props.pattern} colours={catalogue().colours} editable={editable} />
        <ReferenceGallery pattern={props.pattern} editable={editable} />
        <div class="row">
          <LabelButton pattern={props.pattern} />
          <Show when={editable && stored()?.colours.length === 0}>
            <AddColourButton patternId={props.pattern.id} />
          </Show>
          <Show when={editable && stored()?.fields.length === 0}>{editFields()}</Show>
        </div>
        {editable && <PatternActions pattern={props.pattern} />}
      </Show>
      <Show when={isTeaching()}>
        <TeachingPanel pattern={props.pattern}>
          <SwatchQuestion pattern={props.pattern} colours={catalogue().colours} />
          <ReferenceGallery pattern={props.pattern} editable small />
          <WaitingPatterns after={props.pattern.id} />
        </TeachingPanel>
      </Show>
    </Page>
  );
}

/** Rendered afresh for each pattern, so that no dialog or advice carries over to the next. */
export default function PatternPage(): JSX.Element {
  const library = useIsUnder('/catalogue')() ? '/catalogue' : '/admin/patterns';
  const parameters = useParams<{ id: string }>();
  const navigate = useNavigate();
  const found = createLive(
    () => decodeURIComponent(parameters.id),
    async (id) => ({ askedId: id, pattern: await getPattern(id) }),
  );
  // A pattern that was merged away leads to the one that took it in.
  createEffect(() => {
    const { askedId, pattern } = found() ?? {};
    if (pattern && pattern.id !== askedId) navigate(patternAddress(pattern.id, library), { replace: true });
  });
  const missing = (): JSX.Element => (
    <Page title={patternsText().patterns} back={library}>
      <EmptyState icon={SearchX} title={text().missing} way={[library, text().allPatterns]}>
        {text().missingLead}
      </EmptyState>
    </Page>
  );
  return (
    <ForId of={found()?.pattern} fallback={found() ? missing() : <Loading />}>
      {(pattern) => <Pattern pattern={pattern()} library={library} />}
    </ForId>
  );
}
