// Files cannot travel in an address, so they wait here while the screen changes.
let waiting: File[] = [];

export function handOver(files: File[]): void {
  waiting = files;
}

export function takeHandedOver(): File[] {
  return waiting.splice(0);
}
