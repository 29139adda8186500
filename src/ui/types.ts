import type { Component } from 'solid-js';

/** A colour with a meaning; see `data-tone` in tokens.css. */
export type Tone = 'neutral' | 'accent' | 'good' | 'warn' | 'bad' | 'info';

export type Icon = Component<{ size?: number | string; 'aria-hidden'?: 'true' }>;
