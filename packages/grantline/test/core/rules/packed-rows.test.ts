import fc from "fast-check";
import { expect, test } from "vitest";
import { rowDecoder } from "../../../src/core/rules/decode.ts";
import { PackedRow, PackedRule, rowPacker } from "../../../src/core/rules/packed-rows.ts";
import { RowList } from "../../../src/files/row-list.ts";
import { catalog } from "../../fixture/catalog.ts";

const oneOf = fc.constantFrom;
const note = oneOf(null, null, null, "", "why");
const subject = oneOf("user:ann", "role:staff", "service:ci", "ann");
const tenant = oneOf("acme", "globex", "*");
const rule = fc.tuple(
  subject,
  tenant,
  oneOf("docs", "docs/1", "docs/01", "folders/a", "folders/a%2Fb", "folders/folders", "*"),
  oneOf("show", "*"),
  oneOf("true", "false"),
  oneOf("allow", "deny"),
);
const link = fc.tuple(subject, oneOf("role:staff", "role:root"), tenant);
const content = fc.oneof(
  { weight: 4, arbitrary: fc.record({ ptype: oneOf("p"), values: rule }) },
  fc.record({ ptype: oneOf("g", "p"), values: link.map((it) => [...it, "", "", ""]) }),
  fc.record({ ptype: oneOf("g"), values: fc.subarray(["user:ann", "role:staff", "acme"]) }),
);
const contents = fc.array(
  fc.tuple(content, note, note).map(([it, reason, source]) => ({ ...it, reason, source })),
  { minLength: 200, maxLength: 400 },
);
const RUNS = { seed: 18, numRuns: 10, endOnFailure: true };

/** A spread, which is how the safeguards copy a rule. */
const copyOf = (entry) => ({ ...entry, row: { ...entry.row } });

test("a packed row and its rule say what the whole ones do, also when they are copied", () => {
  let packedRules = 0;
  const agrees = fc.property(contents, (given) => {
    const pack = rowPacker();
    const whole = given.map((it, id) => ({ id, ...it }));
    const packed = given
      .map(pack)
      .map((it, id) => ("like" in it ? new PackedRow(id, it) : { id, ...it }));
    const entries = packed.map(rowDecoder(catalog.schema));
    packedRules += entries.filter((it) => it instanceof PackedRule).length;
    expect(entries.map(copyOf)).toStrictEqual(whole.map((it) => rowDecoder(catalog.schema)(it)));
  });
  fc.assert(agrees, RUNS);
  expect(packedRules).toBeGreaterThan(100);
});

test("a file's list gives back its rows, in order", () => {
  const given = fc.sample(contents, { seed: 18, numRuns: 20 }).flat();
  const list = new RowList();
  for (const row of given) list.push(row);
  expect(list.length).toBeGreaterThan(3_000);
  expect([...list]).toStrictEqual(given);
});
