import { createComputed, createMemo, createSignal, For, on, onCleanup, Show, type JSX } from 'solid-js';
import { Button } from './button';
import { text } from './messages';

interface GrowingListProps<Item> {
  items: Item[];
  /** An item keeps its elements, and so its loaded picture and focus, while its key stays. */
  keyOf: (item: Item) => string;
  /** How many are added at a time. */
  step: number;
  /** How many there are at first, if not one step. */
  first?: number;
  onGrow?: (shown: number) => void;
  /** Adds more as the end scrolls into sight, without a tap. */
  onScroll?: boolean;
  /** The list shrinks to one step when this changes. */
  resetOn?: unknown;
  label?: string;
  class?: string;
  children: (item: () => Item) => JSX.Element;
}

/** A list that renders only its start, so that it opens as fast with thousands of items as with ten. */
export function GrowingList<Item>(props: GrowingListProps<Item>): JSX.Element {
  const [limit, setLimit] = createSignal(0);
  const resetOn = createMemo(() => props.resetOn);
  createComputed(on(resetOn, () => setLimit(props.first ?? props.step)));
  const shown = createMemo(
    () => new Map(props.items.slice(0, limit()).map((item) => [props.keyOf(item), item])),
  );
  const grow = (): void => {
    setLimit(limit() + props.step);
    props.onGrow?.(limit());
  };
  const growInSight = (button: HTMLElement): void => {
    if (!props.onScroll) return;
    const observer = new IntersectionObserver((entries) => {
      if (!entries.at(-1)?.isIntersecting) return;
      grow();
      // On a large screen the button is still in sight, which only a fresh look reports.
      observer.unobserve(button);
      observer.observe(button);
    });
    observer.observe(button);
    onCleanup(() => observer.disconnect());
  };
  return (
    <>
      <ul class={`plain-list ${props.class ?? ''}`} aria-label={props.label}>
        <For each={[...shown().keys()]}>
          {(key) => <li>{props.children(createMemo((last) => shown().get(key) ?? (last as Item)))}</li>}
        </For>
      </ul>
      <Show when={props.items.length > limit()}>
        <Button ref={growInSight} variant="quiet" onClick={grow}>
          {text().showMore}
        </Button>
      </Show>
    </>
  );
}

/** Renders afresh for each id, and in place for a change to the same thing. */
export function ForId<Item extends { id: string }>(props: {
  of: Item | undefined;
  fallback?: JSX.Element;
  children: (item: () => Item) => JSX.Element;
}): JSX.Element {
  return (
    <Show when={props.of?.id} keyed fallback={props.fallback}>
      {(id) => props.children(createMemo((last) => (props.of?.id === id ? props.of : last), props.of!))}
    </Show>
  );
}
