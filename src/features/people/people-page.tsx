import HardHat from 'lucide-solid/icons/hard-hat';
import Pencil from 'lucide-solid/icons/pencil';
import Plus from 'lucide-solid/icons/plus';
import { createSignal, For, Show, type JSX } from 'solid-js';
import { checkLength, cleanCode, codeKey } from '../../pack/code';
import { deletePerson, listPeople, savePerson, type Person } from '../../store/catalogue/people';
import { IconButton } from '../../ui/button';
import { Dialog, DialogButton } from '../../ui/dialog';
import { TextField } from '../../ui/fields';
import { EmptyState } from '../../ui/notice';
import { Card, Page } from '../../ui/page';
import { PrintButton } from '../../ui/paper';
import { ActionButton, Form } from '../common/controls';
import { offerUndo } from '../common/create-action';
import { createLive } from '../common/create-live';
import { Badges } from './badges';
import { text } from './messages';
import styles from './people.module.css';

/** A column may be pasted from a spreadsheet. Names that are on the list already stay as they are. */
async function addNames(lines: string): Promise<void> {
  const names = lines.split(/[\r\n]+/).map((line) => checkLength('name', cleanCode(line)));
  const known = new Set(['', ...(await listPeople()).map(({ name }) => codeKey(name))]);
  for (const name of names) {
    if (!known.has(codeKey(name))) await savePerson({ name });
    known.add(codeKey(name));
  }
}

function AddDialog(props: { onClose: () => void }): JSX.Element {
  return (
    <Dialog title={text().add} onClose={props.onClose}>
      <Form<'names'> submit={text().save} onSubmit={({ names }) => addNames(names).then(props.onClose)}>
        <TextField name="names" rows={6} label={text().newNames} required autofocus />
      </Form>
    </Dialog>
  );
}

function EditDialog(props: { person: Person; onClose: () => void }): JSX.Element {
  const { person } = props;
  const remove = async (): Promise<void> => {
    const undo = await deletePerson(person.id);
    props.onClose();
    offerUndo(text().removed(person.name), undo);
  };
  const actions = (
    <>
      <PrintButton paper={() => <Badges people={[person]} />}>{text().printBadge}</PrintButton>
      <ActionButton variant="danger" run={remove}>
        {text().remove}
      </ActionButton>
    </>
  );
  return (
    <Dialog title={person.name} onClose={props.onClose} actions={actions}>
      <Form<'name' | 'badge'>
        submit={text().save}
        onSubmit={(typed) => savePerson({ ...typed, id: person.id }).then(props.onClose)}
      >
        <TextField name="name" label={text().name} value={person.name} autocomplete="off" required />
        <TextField
          name="badge"
          label={text().ownBadge}
          hint={text().ownBadgeHint}
          value={person.badge}
          autocomplete="off"
        />
      </Form>
    </Dialog>
  );
}

export default function PeoplePage(): JSX.Element {
  const people = createLive(listPeople);
  const [edited, setEdited] = createSignal<Person>();
  const actions = (
    <>
      <DialogButton variant="primary" icon={Plus} opens={(close) => <AddDialog onClose={close} />}>
        {text().add}
      </DialogButton>
      <Show when={people()?.length}>
        <PrintButton paper={() => <Badges people={people()!} />}>{text().printBadges}</PrintButton>
      </Show>
    </>
  );
  return (
    <Page title={text().names} lead={text().namesLead} back="/more" narrow>
      <div class="row">{actions}</div>
      <Show when={people()?.length === 0}>
        <EmptyState icon={HardHat} title={text().empty}>
          {text().namesTravel}
        </EmptyState>
      </Show>
      <Show when={people()?.length}>
        <Card>
          <ul class="plain-list" aria-label={text().names}>
            <For each={people()}>
              {(person) => (
                <li class={styles.person}>
                  <strong class="grow">{person.name}</strong>
                  <span class="muted small truncate">{person.badge}</span>
                  <IconButton
                    icon={Pencil}
                    label={text().edit(person.name)}
                    onClick={() => setEdited(person)}
                  />
                </li>
              )}
            </For>
          </ul>
          <p class="muted small">{text().namesTravel}</p>
        </Card>
      </Show>
      <Show when={edited()} keyed>
        {(person) => <EditDialog person={person} onClose={() => setEdited()} />}
      </Show>
    </Page>
  );
}
