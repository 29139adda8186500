import { createMemo, type JSX } from 'solid-js';
import { encode } from 'uqr';

/** In modules, as the standard asks. */
const QUIET_ZONE = 4;

/** Drawn with its white margin. Level Q still reads with a quarter of it scuffed. */
export function QrCode(props: { text: string; class?: string }): JSX.Element {
  const code = createMemo(() => encode(props.text, { ecc: 'Q', border: QUIET_ZONE }));
  const modules = (): string =>
    code()
      .data.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : '')))
      .join('');
  return (
    <svg class={props.class} viewBox={`0 0 ${code().size} ${code().size}`} role="img" aria-label={props.text}>
      <rect width="100%" height="100%" fill="#fff" />
      <path d={modules()} shape-rendering="crispEdges" />
    </svg>
  );
}
