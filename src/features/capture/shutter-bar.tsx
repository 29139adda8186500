import Camera from 'lucide-solid/icons/camera';
import Images from 'lucide-solid/icons/images';
import type { JSX } from 'solid-js';
import { Dynamic } from 'solid-js/web';
import { Button, type ButtonProps } from '../../ui/button';
import { FileButton } from '../../ui/file-button';
import { Spinner } from '../../ui/progress';
import type { Icon } from '../../ui/types';
import styles from './capture.module.css';
import { text } from './messages';

interface ShutterProps {
  label: string;
  icon?: Icon;
  onPress: () => void;
  busy?: boolean;
  disabled?: boolean;
}

/** The one big button. While busy it keeps the focus, so a keyboard or foot switch can press it again. */
export function Shutter(props: ShutterProps): JSX.Element {
  return (
    <button
      type="button"
      class={styles.shutter}
      data-shutter
      disabled={props.disabled}
      aria-disabled={props.busy}
      onClick={() => !props.busy && props.onPress()}
    >
      <Dynamic component={props.busy ? Spinner : (props.icon ?? Camera)} size={28} aria-hidden="true" />
      <span>{props.label}</span>
    </button>
  );
}

/** A smaller button beside the shutter. */
export function SideButton(props: ButtonProps): JSX.Element {
  return <Button {...props} class={styles.aside} />;
}

export function GalleryButton(props: { onFiles: (files: File[]) => void }): JSX.Element {
  return (
    <FileButton class={styles.aside} icon={Images} accept="image/*" multiple onFiles={props.onFiles}>
      {text().gallery}
    </FileButton>
  );
}

export function ShutterBar(props: { class?: string; children: JSX.Element }): JSX.Element {
  return <div class={`${styles.bar} ${props.class ?? ''}`}>{props.children}</div>;
}
