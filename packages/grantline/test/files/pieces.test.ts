import fc from "fast-check";
import { expect, test } from "vitest";
import { decodeText } from "../../src/files/decode-text.ts";
import { policyLinesIn, readPolicyLines } from "../../src/files/read-lines.ts";

const ignore = () => undefined;

test("a file has the same rows and line numbers wherever it is cut into pieces", () => {
  const line = fc.tuple(
    fc.constantFrom("p,a,b,c", "\uFEFFg,é,b", "#:reason why", "# note", ""),
    fc.constantFrom("\n", "\r\n", "\r", "\r\r\n"),
  );
  const cuts = fc.array(fc.nat(120), { maxLength: 30 });
  fc.assert(
    fc.property(fc.array(line, { maxLength: 12 }), cuts, (lines, at) => {
      const text = `${lines.flat().join("")}p,last,b,c`;
      const ends = [0, ...at.sort((a, b) => a - b), Infinity];
      const pieces = ends.slice(1).map((end, index) => text.slice(ends[index], end));
      expect([...policyLinesIn(pieces, ignore)].filter(Boolean)).toEqual(
        readPolicyLines(text, ignore),
      );
    }),
    { numRuns: 2_000 },
  );
});

test.each(["utf8", "utf16le"])("in %s, a character survives the end of a piece", (encoding) => {
  const text = "ab😀€".repeat(30_000);
  expect(decodeText(Buffer.from(`\uFEFF${text}`, encoding), ignore) === text).toBe(true);
});

test("damage far into a file is found, with its line", () => {
  const bytes = Buffer.concat([Buffer.from("é\n".repeat(40_000)), Buffer.from([0xff])]);
  expect(() => decodeText(bytes, ignore)).toThrow("line 40001: this is not valid utf-8 text.");
});
