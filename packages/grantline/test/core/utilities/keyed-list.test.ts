import { expect, test } from "vitest";
import { KeyedList } from "../../../src/core/utilities/keyed-list.ts";

test("a keyed list finds exactly the items of a key, in order, though hashes collide", () => {
  // Among this many keys, some twenty pairs share a hash.
  const KEYS = 400_000;
  const keyOf = (item) => `docs/${Math.imul(item % KEYS, 0x9e3779b1).toString(36)}`;
  const list = new KeyedList(keyOf);
  for (let item = 0; item < KEYS + 1_000; item++) list.add(item);
  const wrong = [];
  for (let item = 0; item < KEYS; item++) {
    const expected = item < 1_000 ? `${item},${item + KEYS}` : `${item}`;
    if (list.find(keyOf(item)).join() !== expected) wrong.push(item);
  }
  expect([wrong, list.find("docs/")]).toEqual([[], []]);
});
