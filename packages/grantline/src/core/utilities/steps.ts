/** Work that can stop at each `yield`. Nothing of it is done until it is run, at once or in slices. */
export type Steps<Result = void> = Generator<void, Result, void>;

export function atOnce<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

export function* forEachInSteps<Item>(items: Iterable<Item>, work: (item: Item) => unknown): Steps {
  for (const item of items) {
    work(item);
    yield;
  }
}

export function* mapInSteps<Item, Result>(
  items: readonly Item[],
  map: (item: Item) => Result,
): Steps<Result[]> {
  const results = new Array<Result>(items.length);
  for (let at = 0; at < items.length; at++) {
    results[at] = map(items[at]!);
    yield;
  }
  return results;
}

/** It gives the list itself if all pass, so that a long one is not copied. */
export function* filterInSteps<Item>(
  items: readonly Item[],
  test: (item: Item) => boolean,
): Steps<readonly Item[]> {
  let kept: Item[] | undefined;
  for (let at = 0; at < items.length; at++) {
    if (test(items[at]!)) kept?.push(items[at]!);
    else kept ??= items.slice(0, at);
    yield;
  }
  return kept ?? items;
}
