export interface Progress {
  done: number;
  total: number;
}

export type OnProgress = (progress: Progress) => void;
