import { createMemo, createUniqueId, For, Show, splitProps, type JSX } from 'solid-js';
import { Dynamic } from 'solid-js/web';
import styles from './fields.module.css';

interface Labelled {
  label: string;
  /** Keeps the label for screen readers only. */
  hideLabel?: boolean;
  hint?: string;
  error?: string;
  class?: string;
}

interface Bound<T> {
  value: T;
  onValue: (value: T) => void;
}

interface Option<T> {
  value: T;
  label: string;
}

/** A list, or each value's label. */
export type Options<T extends string | number> = Option<T>[] | Record<T & string, string>;

export function listOf<T extends string | number>(options: Options<T>): Option<T>[] {
  return Array.isArray(options)
    ? options
    : Object.entries<string>(options).map(([value, label]) => ({ value: value as T, label }));
}

type ControlAttributes = Pick<JSX.HTMLAttributes<HTMLElement>, 'id' | 'aria-describedby' | 'aria-invalid'>;

function Field(
  props: Labelled & { children: (attributes: () => ControlAttributes) => JSX.Element },
): JSX.Element {
  const id = createUniqueId();
  const attributes = (): ControlAttributes => ({
    id,
    'aria-describedby': `${id}-help`,
    'aria-invalid': Boolean(props.error),
  });
  return (
    <div class={`${styles.field} ${props.class ?? ''}`}>
      <label for={id} classList={{ 'visually-hidden': props.hideLabel }}>
        {props.label}
      </label>
      {props.children(attributes)}
      <div id={`${id}-help`} hidden={!props.error && !props.hint}>
        <Show when={props.error} fallback={<p class="muted small">{props.hint}</p>}>
          <p class={styles.error} role="alert">
            {props.error}
          </p>
        </Show>
      </div>
    </div>
  );
}

const LABELLING = ['label', 'hideLabel', 'hint', 'error', 'class'] as const;

/** With `rows` it takes several lines. */
export function TextField(
  props: Labelled & Partial<Bound<string>> & JSX.InputHTMLAttributes<HTMLInputElement> & { rows?: number },
): JSX.Element {
  const [field, own, rest] = splitProps(props, LABELLING, ['onValue']);
  return (
    <Field {...field}>
      {(attributes) => (
        <Dynamic
          component={(props.rows ? 'textarea' : 'input') as 'input'}
          {...rest}
          {...attributes()}
          class={styles.control}
          onInput={(event) => own.onValue?.(event.currentTarget.value)}
        />
      )}
    </Field>
  );
}

export function SelectField<T extends string | number>(
  props: Labelled & Bound<T> & { options: Options<T>; disabled?: boolean },
): JSX.Element {
  const options = createMemo(() => listOf(props.options));
  return (
    <Field {...splitProps(props, LABELLING)[0]}>
      {(attributes) => (
        <select
          {...attributes()}
          class={styles.control}
          disabled={props.disabled}
          onChange={(event) => props.onValue(options()[event.currentTarget.selectedIndex]!.value)}
        >
          <For each={options()}>
            {(option) => (
              <option value={option.value} selected={option.value === props.value}>
                {option.label}
              </option>
            )}
          </For>
        </select>
      )}
    </Field>
  );
}

interface SliderProps extends Labelled, Bound<number> {
  min: number;
  max: number;
  step: number;
  /** The value in words. */
  shown: string;
}

export function Slider(props: SliderProps): JSX.Element {
  return (
    <Field {...splitProps(props, LABELLING)[0]}>
      {(attributes) => (
        <div class={styles.slider}>
          <input
            {...attributes()}
            type="range"
            min={props.min}
            max={props.max}
            step={props.step}
            value={props.value}
            aria-valuetext={props.shown}
            onInput={(event) => props.onValue(event.currentTarget.valueAsNumber)}
          />
          <span aria-hidden="true">{props.shown}</span>
        </div>
      )}
    </Field>
  );
}

export function Toggle(props: Bound<boolean> & { label: string; hint?: string }): JSX.Element {
  return (
    <label class={styles.switch}>
      <span class="grow">
        <strong>{props.label}</strong>
        <Show when={props.hint}>
          <br />
          <span class="muted small">{props.hint}</span>
        </Show>
      </span>
      <input
        type="checkbox"
        role="switch"
        checked={props.value}
        onChange={(event) => props.onValue(event.currentTarget.checked)}
      />
    </label>
  );
}
