import { defineCatalog } from "grantline";
import { expect, test } from "vitest";
import { z } from "zod";
import { describeCatalog } from "../../../src/core/catalog/describe-catalog.ts";
import { readWrittenCondition } from "../../../src/core/conditions/check/check-condition.ts";
import { conditionInWords } from "../../../src/core/conditions/words/condition-words.ts";
import { timeInWords } from "../../../src/core/conditions/words/time-words.ts";
import { scopeOf } from "../../../src/core/rules/rule-scope.ts";
import { catalog as drive } from "../../fixture/drive/catalog.ts";

const shelf = z.object({ id: z.string(), keeper_id: z.string() });

const library = (words = {}, fields = {}) =>
  defineCatalog({
    subject: z.object({ id: z.string() }),
    resources: {
      shelves: { record: shelf, actions: ["show"] },
      rareCopies: {
        record: z.object({
          id: z.string(),
          ownerId: z.string(),
          createdAt: z.date(),
          coverURLPath: z.string(),
          shelfId: z.string(),
          shelf,
          ...fields,
        }),
        actions: ["show", "markAsLost"],
        relations: { shelf: "shelves" },
        ...words,
      },
    },
  });

const described = (...given) => describeCatalog(library(...given).schema, {}).resources[1];
const labelsOf = (items) => items.map(({ label }) => label);

function inWords({ schema }, resource, text) {
  const scope = scopeOf(schema, resource, "edit");
  return conditionInWords(readWrittenCondition(text, scope), scope);
}

test("names read as words when they have no labels", () => {
  const { label, singular, actions, fields, attributes } = described();
  expect([label, singular]).toEqual(["rare copies", "rare copy"]);
  expect(labelsOf(actions)).toEqual(["see", "mark as lost"]);
  expect(labelsOf(fields)).toEqual(["id", "owner", "created at", "cover url path", "shelf"]);
  expect(attributes.at(-1)).toMatchObject({ path: "shelf.keeper_id", label: "shelf’s keeper" });
});

test("two fields never read the same", () => {
  expect(labelsOf(described({}, { owner: z.string() }).fields)).toEqual(
    expect.arrayContaining(["ownerId", "owner"]),
  );
});

test("a relation and its key share a label and a description", () => {
  const place = { label: "place", description: "Where it stands." };
  for (const labels of [{ relations: { shelf: place } }, { fields: { shelfId: place } }]) {
    const { fields, attributes } = described({ labels });
    expect(fields.at(-1)).toEqual({ name: "shelfId", ...place });
    expect(attributes.at(-1).label).toBe("place’s keeper");
  }
});

test.each([
  [{ labels: { fields: { ownerID: "x" } } }, /"ownerID" has a label.*Did you mean "ownerId"/],
  [{ labels: { fields: { shelf: "x" } } }, /"shelf" has a label, and is not one of its fields/],
  [{ labels: { actions: { edit: "x" } } }, /"edit" has a label, and is not one of its actions/],
  [{ labels: { relations: { constructor: "x" } } }, /is not one of its relations/],
  [{ labels: { field: {} } }, /has no option "field"/],
  [{ labels: { fields: { id: { lable: "x" } } } }, /Did you mean "label"/],
  [{ labels: { fields: { id: " " } } }, /must be text, and not empty/],
  [{ labels: { fields: { id: null } } }, /must be text/],
  [{ label: "" }, /`label` must be text/],
  [{ labels: { fields: { id: "x", ownerId: "x" } } }, /"id" and "ownerId" would both read "x"/],
])("a mistake in the labels is refused at start: %j", (words, problem) => {
  expect(() => library(words)).toThrow(problem);
});

test.each([
  [
    "folders",
    "record.grants.some(it => it.userId == user.id and it.canUpdate)",
    "it has some grants where that grant’s user is them and that grant can update",
  ],
  [
    "folders",
    "record.grants.none(it => record.ownerId == it.userId) and not record.isPrivate",
    "(it has no grants where that grant’s user is this folder’s owner) and it is not private",
  ],
  [
    "folders",
    "record.children.every(it => it.can('delete'))",
    "it has only children, if any, where they can delete that folder",
  ],
  [
    "folders",
    "record.children.some(a => a.children.some(b => b.quota > a.quota))",
    "it has some children where that folder has some children where the first related folder’s quota is less than the second related folder’s quota",
  ],
  [
    "docs",
    "record.folder.grants.none() or record.folder.can('show') or not record.can('share')",
    "its folder has no grants or they can see its folder or they cannot share it",
  ],
  [
    "docs",
    "record.shares.some(it => it.group.can('enter'))",
    "it has some shares where they can enter that share’s group",
  ],
  ["docs", "record.folder.isPrivate == false", "“is private” is false for its folder"],
  ["seats", "record.userId != record.team.ownerId", "the user is not the team’s owner"],
])("a condition on %s reads as words: %s", (resource, text, words) => {
  expect(inWords(drive, resource, text)).toBe(words);
});

test("a path takes each step's label from the resource that it belongs to", () => {
  const { resources } = drive.definition;
  const labelled = defineCatalog({
    ...drive.definition,
    resources: {
      ...resources,
      docs: {
        ...resources.docs,
        labels: { relations: { folder: "binder" }, fields: { "meta.by.name": "signer" } },
      },
      folders: {
        ...resources.folders,
        labels: { actions: { edit: "rearrange" }, relations: { grants: "keys" } },
      },
      grants: { ...resources.grants, label: "keys", labels: { fields: { userId: "holder" } } },
    },
  });
  expect(
    [
      "record.folder.grants.some(it => it.userId == user.id)",
      "record.folder.can('edit')",
      "record.meta.by.name == 'a'",
    ].map((text) => inWords(labelled, "docs", text)),
  ).toEqual([
    "its binder has some keys where that key’s holder is them",
    "they can rearrange its binder",
    "the meta’s by’s signer is “a”",
  ]);
});

test.each([
  ["2031-02-03T00:00Z", undefined, "2031-02-03 00:00 UTC"],
  ["2031-02-03T00:00Z", "America/New_York", "2031-02-02 19:00 EST"],
  ["2031-07-03T00:00:01.5Z", "Asia/Kathmandu", "2031-07-03 05:45:01.500 GMT+5:45"],
  ["2031-07-03T00:00Z", "Europe/London", "2031-07-03 01:00 GMT+1"],
  ["2031-02-03T00:00Z", "Etc/Unknown", "2031-02-03 00:00 UTC"],
])("%s in the zone %s reads %s", (time, zone, words) => {
  expect(timeInWords(Date.parse(time), zone)).toBe(words);
});
