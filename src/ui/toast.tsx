import X from 'lucide-solid/icons/x';
import { createSignal, For, onCleanup, Show, type JSX } from 'solid-js';
import { Portal } from 'solid-js/web';
import { Button, IconButton } from './button';
import { text } from './messages';
import styles from './toast.module.css';

interface Toast {
  message: string;
  failed?: boolean;
  action?: { label: string; run: () => void };
}

const PLAIN_MS = 4_000;
const TO_ACT_ON_MS = 15_000;
const MOST_AT_ONCE = 3;

const [toasts, setToasts] = createSignal<Toast[]>([]);
const [modals, setModals] = createSignal<HTMLElement[]>([]);

function dismiss(toast: Toast): void {
  setToasts((shown) => shown.filter((other) => other !== toast));
}

export function showToast(message: string, options: Omit<Toast, 'message'> = {}): void {
  const toast = { message, ...options };
  const stillUseful = (other: Toast): boolean => other.message !== message || Boolean(other.action);
  setToasts((shown) => [...shown.filter(stillUseful), toast].slice(-MOST_AT_ONCE));
  setTimeout(() => dismiss(toast), toast.action || toast.failed ? TO_ACT_ON_MS : PLAIN_MS);
}

/** Everything outside a modal dialog is inert, so toasts move inside it while it is open. */
export function claimToasts(modal: HTMLElement): void {
  setModals((open) => [...open, modal]);
  onCleanup(() => setModals((open) => open.filter((other) => other !== modal)));
}

export function Toasts(): JSX.Element {
  return (
    <Portal mount={modals().at(-1)}>
      <div class={styles.toasts} aria-live="polite">
        <For each={toasts()}>
          {(toast) => (
            <div class={styles.toast} role={toast.failed ? 'alert' : 'status'}>
              <p class="grow">{toast.message}</p>
              <Show when={toast.action}>
                {(action) => (
                  <Button
                    variant="quiet"
                    onClick={() => {
                      action().run();
                      dismiss(toast);
                    }}
                  >
                    {action().label}
                  </Button>
                )}
              </Show>
              <IconButton icon={X} label={text().close} onClick={() => dismiss(toast)} />
            </div>
          )}
        </For>
      </div>
    </Portal>
  );
}
