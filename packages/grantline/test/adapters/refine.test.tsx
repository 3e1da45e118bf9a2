// @vitest-environment jsdom
import {
  CanAccess,
  Refine,
  useCan,
  useCreateButton,
  useDeleteButton,
  useEditButton,
} from "@refinedev/core";
import { QueryClient } from "@tanstack/react-query";
import { cleanup, render } from "@testing-library/react";
import { createAuthorizer } from "grantline/client";
import { createAccessControlProvider } from "grantline/refine";
import { afterEach, beforeEach, expect, test } from "vitest";
import { accessOf, addDoc, allow, apply, deny, removal } from "../fixture/app.ts";

afterEach(cleanup);

const editing = allow("ann", "edit", "docs", {
  when: "record.ownerId == user.id",
  reason: "Only your own.",
});
const resources = [
  { name: "docs", list: "/docs", edit: "/docs/:id", create: "/docs/new" },
  {
    name: "papers",
    list: "/papers",
    meta: { grantline: { resource: "docs", actions: { archive: "edit" } } },
  },
  { name: "dashboard", list: "/", meta: { grantline: { public: true } } },
];

let own, other;
beforeEach(async () => {
  await apply(
    allow("ann", "list", "docs"),
    allow("ann", "show", "docs"),
    allow("ann", "create", "docs"),
    editing,
    deny("ann", "show", "docs", { fields: ["score"] }),
  );
  [own, other] = [await addDoc({ ownerId: "ann" }), await addDoc({ ownerId: "bob" })];
});

function mount(children, options = {}) {
  const batches = [];
  const queryClient = new QueryClient();
  const authorizer = createAuthorizer(async () => (await accessOf("ann")).snapshot(), {
    user: "ann",
  });
  const ask = async (questions) => (
    batches.push(questions.length),
    (await accessOf("ann")).answer(questions)
  );
  const provider = createAccessControlProvider({ authorizer, queryClient, ask, ...options });
  const { container } = render(
    <Refine
      resources={resources}
      accessControlProvider={provider}
      options={{ disableTelemetry: true, reactQuery: { clientConfig: queryClient } }}
    >
      {children}
    </Refine>,
  );
  return {
    authorizer,
    batches,
    text: () => expect.poll(() => container.textContent, { timeout: 30_000 }),
  };
}

function Answer({ resource = "docs", action, ...params }) {
  const { data } = useCan({
    resource,
    action,
    params: { resource: resources.find(({ name }) => name === resource), ...params },
  });
  return `[${!data ? "…" : data.can || data.reason}]`;
}

function Buttons({ id }) {
  const target = { resource: "docs", id };
  const all = [
    useEditButton(target),
    useDeleteButton(target),
    useCreateButton({ resource: "docs" }),
  ];
  return all.map(
    ({ hidden, disabled, title }) => `[${hidden ? "hidden" : disabled ? title : "on"}]`,
  );
}

test("useCan decides lists, fields and records, and asks about ids in one batch", async () => {
  const { text, batches } = mount(
    <>
      <Answer action="list" />
      <Answer action="field" field="pages" />
      <Answer action="field" field="score" />
      <Answer action="edit" record={own} />
      <Answer action="edit" id={String(own.id)} />
      <Answer action="edit" id={other.id} />
      <Answer action="delete" id={own.id} />
    </>,
  );
  await text().toBe(
    '[true][true][You do not have permission to see the field "score".][true][true][Only your own.][You do not have permission to delete docs.]',
  );
  expect(batches).toEqual([2]);
});

test("a resource's meta names it in the catalog, or makes it public", async () => {
  const { text } = mount(
    <>
      <Answer resource="papers" action="archive" id={own.id} />
      <CanAccess resource="dashboard" action="list">
        Dashboard
      </CanAccess>
      <CanAccess resource="unknown" action="list" fallback="!">
        Unknown
      </CanAccess>
    </>,
  );
  await text().toBe("[true]Dashboard!");
});

test("buttons give the reason, or hide, and follow a new snapshot", async () => {
  await mount(<Buttons id={other.id} />)
    .text()
    .toBe("[Only your own.][You do not have permission to delete docs.][on]");
  const { text, authorizer } = mount(<Buttons id={own.id} />, {
    buttons: { hideIfUnauthorized: true },
  });
  await text().toBe("[on][hidden][on]");
  await apply(removal(editing));
  await authorizer.load();
  await text().toBe("[hidden][hidden][on]");
  authorizer.signOut();
  await text().toBe("[hidden][hidden][hidden]");
});

test("with no way to ask, a check that needs the record denies", async () => {
  await mount(<Answer action="edit" id={own.id} />, { ask: undefined })
    .text()
    .toBe("[Access could not be checked.]");
});
