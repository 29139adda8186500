/** Decoding runs on other threads, so a photo or two ahead keeps the model busy. More would only cost memory. */
const AHEAD = 2;

type Settled<Item, Result> = { item: Item; result: Result } | { item: Item; error: unknown };

/** Works a little ahead, and gives each item's result or failure in the order of the items. */
export async function* inOrder<Item, Result>(
  items: Item[],
  work: (item: Item) => Promise<Result>,
): AsyncGenerator<Settled<Item, Result>> {
  const started: Promise<Settled<Item, Result>>[] = [];
  for (const item of items) {
    started.push(
      work(item).then(
        (result) => ({ item, result }),
        (error: unknown) => ({ item, error }),
      ),
    );
    if (started.length > AHEAD) yield started.shift()!;
  }
  yield* started;
}
