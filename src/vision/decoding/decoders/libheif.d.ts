declare module 'libheif-js/libheif-wasm/libheif-bundle.mjs' {
  /** The C functions are there by their own names. They take and give numbers and addresses. */
  export type Libheif = Record<`_${string}`, (...values: number[]) => number> & {
    HEAPU8: Uint8Array;
    HEAPU32: Uint32Array;
  };
  export default function createLibheif(options: { print: () => void; printErr: () => void }): Libheif;
}
